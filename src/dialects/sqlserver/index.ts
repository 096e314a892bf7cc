import { sqlServerSyntax } from '../../syntax/dialects/sqlserver/index.js';
import { base } from '../base.js';
import { deriveDialect } from '../derive/derive.js';
import { words } from '../derive/spec.js';
import { uncoveredNames } from '../derive/uncovered.js';
import { inTermsOf, type Rewording, type VendorCode } from '../derive/wording.js';
import type { Dialect } from '../dialect.js';
import * as routines from './routines.js';
import { literalType, refineCommonType } from './sizes.js';
import { statementRules } from './statements.js';
import * as types from './types.js';

const CODES: readonly VendorCode[] = [
  ['undefined_column', 'Msg 207'],
  ['undefined_table', 'Msg 208', /no table or view|no relation/],
  ['undefined_table', 'Msg 4104', /nothing in FROM|its alias|cannot be read/],
  ['undefined_object', 'Msg 2715', /no type/],
  ['ambiguous_column', 'Msg 209'],
  ['duplicate_table', 'Msg 2714', /^the name [^.]* is taken/],
  ['duplicate_column', 'Msg 264', /listed twice/],
  ['grouping_error', 'Msg 8120', /within a group/],
  ['grouping_error', 'Msg 147', /WHERE/],
  ['grouping_error', 'Msg 130', /inside another/],
  ['windowing_error', 'Msg 4108', /cannot stand/],
  ['datatype_mismatch', 'Msg 4145', /needs a condition/],
  ['datatype_mismatch', 'Msg 1778', /foreign key/],
  ['undefined_function', 'Msg 195', /no function [^.;]*;/],
  ['undefined_function', 'Msg 8117', /^(SUM|AVG|MIN|the operator|a sign).* cannot take/],
  ['cannot_coerce', 'Msg 529', /no cast/],
  ['undefined_function', 'Msg 206', /no operator for (date|uniqueidentifier) \S+ int;/],
  ['generated_always', 'Msg 544', /OVERRIDING/],
  ['generated_always', 'Msg 8102', /IDENTITY/],
  ['generated_always', 'Msg 271', /generated column/],
  ['invalid_column_reference', 'Msg 108', /^ORDER BY \d/],
  ['invalid_column_reference', 'Msg 145', /^with DISTINCT/],
  ['invalid_table_definition', 'Msg 2744', /one identity/],
  ['invalid_parameter_value', 'Msg 2749', /identity column/],
  ['syntax_error', 'Msg 205', /^one side of/],
];

const REWORDINGS: readonly Rewording[] = [
  [/is GENERATED ALWAYS AS IDENTITY, so it takes only DEFAULT/, 'is an IDENTITY column, so it takes no value'],
  [/is a generated column, so it takes only DEFAULT/, 'is a computed column, so it takes no value'],
  [/write OVERRIDING SYSTEM VALUE/, 'SET IDENTITY_INSERT ON for its table'],
  [/^LIMIT /, 'TOP or FETCH '],
  [/^mark this subquery LATERAL/, 'join this subquery with CROSS APPLY'],
];

export const sqlServer: Dialect = deriveDialect(base, {
  name: 'sqlserver',
  syntax: sqlServerSyntax,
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
  features: { conditionsAsValues: false, mixedAlternatives: true, looseRecursion: false, keepsCase: true },
  spelling: { extended: false, limit: 'TOP' },
  hooks: {
    literalType,
    refineCommonType,
    statementRules,
    nameColumn: (expr, suggested) => (expr.kind === 'column' ? (suggested ?? '') : ''),
    isUncovered: uncoveredNames({
      system: /^(.*\.)?(sys|information_schema)\.|^(dbo\.)?sys\w+$|^@@|\..*\.|^(cursor|vector)$/,
      untyped:
        /^(json|regexp|base64|approx)_|_(id|sid|name|length)$|^(product|unistr|textptr|eventdata|string_split|current_\w+)$/,
      foreign: words(
        'now length substr nvl ifnull to_char to_date date_trunc strpos instr ceil mod lpad rpad listagg group_concat',
      ),
    }),
    annotate: inTermsOf({ quoteName: sqlServerSyntax.quoteName, rewordings: REWORDINGS, codes: CODES }),
  },
});
