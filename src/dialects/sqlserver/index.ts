import { sqlServerSyntax } from '../../syntax/dialects/sqlserver/index.js';
import { rereading } from '../../syntax/dialects/sqlserver/reread.js';
import { base } from '../base.js';
import { deriveDialect } from '../derive/derive.js';
import { words } from '../derive/spec.js';
import { uncoveredNames } from '../derive/uncovered.js';
import { inTermsOf, type Rewordings, type Spelling } from '../derive/wording.js';
import type { Dialect } from '../dialect.js';
import { examineBody } from './bodies.js';
import { CODES, numberOf } from './error-numbers.js';
import * as routines from './routines.js';
import { literalType, refineCommonType } from './sizes.js';
import { spellName } from './spellings.js';
import { statementRules } from './statements.js';
import * as types from './types.js';

const SPELLINGS: readonly Spelling[] = [[/^LIMIT /, 'TOP or FETCH ']];

const REWORDINGS: Rewordings = {
  'generated-column-written': ({ facts, hint }) => ({
    message: `${facts?.column} is ${facts?.kind === 'identity' ? 'an IDENTITY' : 'a computed'} column, so it takes no value`,
    hint: hint && 'leave it out, or SET IDENTITY_INSERT ON for its table',
  }),
  'missing-from-table': ({ facts }) =>
    facts?.needs === 'LATERAL' ? { hint: 'join this subquery with CROSS APPLY' } : {},
};

const isUncovered = uncoveredNames({
  system: /^(.*\.)?(sys|information_schema)\.|^(dbo\.)?sys\w+$|^@@|^\.|\..*\.|^vector$/,
  untyped:
    /^(json|regexp|base64|approx)_|_(id|sid|name|length)$|property(ex)?$|^(permissions|textvalid|edit_distance\w*|vector_\w+)$|^(product|unistr|textptr|eventdata|string_split|current_\w+)$/,
  foreign: words(
    `now length substr nvl ifnull to_char to_date date_trunc strpos instr ceil mod lpad rpad listagg group_concat
 extract position overlay array_agg date_sub bool_or bool_and`,
  ),
});

function mayBeBuiltin(name: string): boolean {
  const known = sqlServer
    .catalog()
    .list('routine')
    .map((routine) => routine.name);
  return (
    !known.includes(name) && isUncovered('function', { name, qualifiers: [], span: { start: 0, end: 0 } }, () => known)
  );
}

export const sqlServer: Dialect = deriveDialect(base, {
  name: 'sqlserver',
  syntax: { ...sqlServerSyntax, reread: rereading(mayBeBuiltin) },
  systemSchema: 'sys',
  schemas: ['dbo', 'guest'],
  searchPath: ['dbo'],
  ...types,
  ranked: true,
  ...routines,
  untypedAs: 'int',
  currentValues: {
    current_timestamp: 'datetime',
    current_date: 'date',
    merge_action: 'nvarchar(10)',
    ...Object.fromEntries(words('user current_user session_user system_user').map((name) => [name, 'nvarchar(128)'])),
  },
  features: {
    conditionsAsValues: false,
    mixedAlternatives: true,
    looseRecursion: false,
    keepsCase: true,
    repeatedSteps: true,
  },
  spelling: { extended: false, limit: 'TOP' },
  hooks: {
    literalType,
    refineCommonType,
    statementRules,
    examineBody,
    spellName,
    nameColumn: (expr, suggested) => (expr.kind === 'column' ? (suggested ?? '') : ''),
    isUncovered,
    annotate: inTermsOf({
      quoteName: sqlServerSyntax.quoteName,
      spellings: SPELLINGS,
      rewordings: REWORDINGS,
      codes: CODES,
      numberOf,
    }),
  },
});
