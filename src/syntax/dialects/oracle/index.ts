import { RESERVED } from '../../../../grammars/oracle/keywords.js';
import { keywordSet } from '../../keywords.js';
import type { SyntaxRules } from '../../rules.js';
import { TokenSplitter } from '../../script/token-splitter.js';
import { namesItself, quoting } from '../shared.js';
import { expressions } from './expressions.js';
import { bodySite } from './plsql/body-site.js';
import { fromItems, queries } from './queries.js';
import { reread } from './reread.js';
import { SqlPlusBoundaries } from './sqlplus/boundaries.js';
import { statements } from './statements.js';
import { types } from './types.js';

export const oracleSyntax: SyntaxRules = {
  grammar: 'oracle',
  lexis: 'binds',
  lowering: { statements, queries, fromItems, expressions, types, isRecursive: namesItself },
  nameBytes: 128,
  batchSeparator: '/',
  startsScripts: true,
  createSplitter: (options) => new TokenSplitter('binds', new SqlPlusBoundaries(options)),
  reread,
  bodySite,
  foldName: (word) => word.toUpperCase(),
  quoteName: quoting(/^[A-Z][A-Z0-9_$#]*$/, keywordSet(RESERVED)),
};
