import type { Expr } from '../../syntax/ast/expression.js';
import { oracleSyntax } from '../../syntax/dialects/oracle/index.js';
import { base } from '../base.js';
import { deriveDialect } from '../derive/derive.js';
import { words } from '../derive/spec.js';
import { uncoveredNames } from '../derive/uncovered.js';
import { inTermsOf, type Rewording, type VendorCode } from '../derive/wording.js';
import type { Dialect } from '../dialect.js';
import { literalType, refineCommonType } from './results.js';
import * as routines from './routines.js';
import { statementRules } from './statements.js';
import * as types from './types.js';

const CODES: readonly VendorCode[] = [
  ['undefined_table', 'ORA-02289', /no relation/],
  ['undefined_table', 'ORA-00942', /no table or view/],
  ['undefined_table', 'ORA-00904', /nothing in FROM|its alias|cannot be read/],
  ['undefined_column', 'ORA-00904'],
  ['ambiguous_column', 'ORA-00918'],
  ['duplicate_table', 'ORA-00955'],
  ['duplicate_column', 'ORA-00957'],
  ['generated_always', 'ORA-32795', /OVERRIDING/],
  ['invalid_table_definition', 'ORA-02260', /primary key/],
  ['invalid_foreign_key', 'ORA-02270', /unique/],
  ['invalid_column_reference', 'ORA-01791', /^with DISTINCT/],
  ['syntax_error', 'ORA-00947', /this column has no value/],
  ['syntax_error', 'ORA-00913', /this value has no column/],
  ['undefined_function', 'ORA-00975', /for DATE \+ DATE/],
  ['syntax_error', 'ORA-01789', /^one side of/],
  ['datatype_mismatch', 'ORA-02267', /foreign key/],
  ['grouping_error', 'ORA-00979 or ORA-00937', /within a group/],
  ['grouping_error', 'ORA-00934', /cannot stand in/],
  ['windowing_error', 'ORA-30483', /cannot stand/],
  ['datatype_mismatch', 'ORA-01790', /^(UNION|INTERSECT|EXCEPT)/],
  ['datatype_mismatch', 'ORA-00932', /cannot mix|but this value is/],
  ['undefined_function', 'ORA-00904', /no function/],
  ['undefined_function', 'ORA-00932', /cannot take|for DATE [*/=<>]+ NUMBER|for NUMBER - DATE/],
  ['undefined_object', 'ORA-00902', /no type/],
  ['invalid_column_reference', 'ORA-01785', /^ORDER BY \d/],
];

const REWORDINGS: readonly Rewording[] = [
  [/, or write OVERRIDING SYSTEM VALUE/, ''],
  [/^LIMIT /, 'FETCH '],
  [/^there is no relation/, 'there is no sequence'],
];

/** A result column with no alias is named by its text, in upper case and without blanks. */
function nameColumn(expr: Expr, suggested: string | undefined, text: string): string {
  const written = text.slice(expr.span.start, expr.span.end).replace(/\s+/g, '').toUpperCase();
  return expr.kind === 'column'
    ? (suggested ?? written)
    : (/\.((?:NEXT|CURR)VAL|ROWID)$/.exec(written)?.[1] ?? written);
}

export const oracle: Dialect = deriveDialect(base, {
  name: 'oracle',
  syntax: oracleSyntax,
  systemSchema: 'SYS',
  // We do not know whose session it is. No user can have this name, which is that of the function that would tell.
  schemas: ['USER'],
  searchPath: ['USER'],
  arrays: true,
  ...types,
  ranked: true,
  ...routines,
  constantTables: { DUAL: { DUMMY: 'X' } },
  untypedAs: 'VARCHAR2',
  currentValues: {
    sysdate: 'DATE',
    current_date: 'DATE',
    systimestamp: 'TIMESTAMP WITH TIME ZONE',
    current_timestamp: 'TIMESTAMP WITH TIME ZONE(6)',
    localtimestamp: 'TIMESTAMP(6)',
    rowid: 'ROWID',
    ...Object.fromEntries(words('user dbtimezone sessiontimezone').map((name) => [name, 'VARCHAR2'])),
    ...Object.fromEntries(
      words('rownum level uid connect_by_isleaf connect_by_iscycle ora_rowscn').map((name) => [name, 'NUMBER']),
    ),
  },
  emptyStringIsNull: true,
  castsMayGiveNull: words('CLOB::VARCHAR2 CLOB::CHAR NCLOB::NVARCHAR2 CLOB::NVARCHAR2 NCLOB::VARCHAR2 BLOB::RAW'),
  features: {
    groupByOutput: true,
    anyOwner: true,
    plainNullif: false,
    bareCalls: true,
    constructors: true,
    outputsInExpressions: true,
    constantKeys: true,
    nestedAggregates: true,
    distinctInWindows: true,
  },
  hooks: {
    literalType,
    refineCommonType,
    statementRules,
    pseudocolumns: new Map([
      ...words('rownum level connect_by_isleaf connect_by_iscycle').map((name) => [name, 'never'] as const),
      // These belong to a table, which may be on the optional side of a join.
      ['rowid', 'maybe'],
      ['ora_rowscn', 'maybe'],
    ]),
    nameColumn,
    isUncovered: uncoveredNames({
      system:
        /^(SYS|MDSYS|CTXSYS|XDB|(DBMS|UTL|APEX|SDO|CTX)_\w+)\.|^(USER|ALL|DBA|CDB|NLS|SDO|DATABASE|SESSION|ROLE|PRODUCT_COMPONENT)_(?!$)|^G?V\$|^(TAB|CAT|DICT|DICTIONARY|GLOBAL_NAME|RECYCLEBIN|PLAN_TABLE|ANYDATA|URITYPE|SYS_REFCURSOR|VECTOR)$/,
      untyped:
        /^(XML|JSON_|SYS_|STATS_|APPROX_|TO_|BIT|CORR_|RAWTO|ROWIDTO|NLS_)|[24C]$|^(REF|DEREF|VALUE|SET|PATH|DEPTH|COLLECT|CONVERT|COMPOSE|REVERSE|EVERY|CV)$/,
      foreign: words(
        'now getdate isnull ifnull len left right substring charindex dateadd datediff date_trunc string_agg group_concat',
      ),
    }),
    annotate: inTermsOf({ quoteName: oracleSyntax.quoteName, rewordings: REWORDINGS, codes: CODES }),
  },
});
