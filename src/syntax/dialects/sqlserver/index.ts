import { RESERVED } from '../../../../grammars/sqlserver/keywords.js';
import { keywordSet } from '../../keywords.js';
import type { SyntaxRules } from '../../rules.js';
import { TokenSplitter } from '../../script/token-splitter.js';
import { namesItself, quoting } from '../shared.js';
import { bodySite } from './body-site.js';
import { BatchBoundaries } from './boundaries.js';
import { expressions, types } from './expressions.js';
import { placeOperandOrders } from './operand-order.js';
import { fromItems, queries } from './queries.js';
import { statements } from './statements.js';

const lowerCase = (name: string): string => name.toLowerCase();

/** Names compare without regard to case, in brackets too, and so are all kept in lower case. */
export const sqlServerSyntax: SyntaxRules = {
  grammar: 'sqlserver',
  lexis: 'brackets',
  lowering: {
    statements,
    queries,
    fromItems,
    expressions,
    types,
    isRecursive: namesItself,
    inspect: placeOperandOrders,
  },
  nameBytes: 384,
  batchSeparator: 'GO',
  createSplitter: () => new TokenSplitter('brackets', new BatchBoundaries()),
  bodySite,
  foldName: lowerCase,
  foldQuotedName: (name) => lowerCase(name).trimEnd() || name,
  quoteName: quoting(/^[a-z_#@][a-z0-9_#@$]*$/i, keywordSet(RESERVED), '[', ']'),
};
