import type { Expr } from '../../syntax/ast/expression.js';
import { oracleSyntax } from '../../syntax/dialects/oracle/index.js';
import { base } from '../base.js';
import { deriveDialect } from '../derive/derive.js';
import { words } from '../derive/spec.js';
import { uncoveredNames } from '../derive/uncovered.js';
import { inTermsOf, type Rewordings, type Spelling, type VendorCode } from '../derive/wording.js';
import type { Dialect } from '../dialect.js';
import { resolveCall } from './plsql/calls.js';
import { examineBody } from './plsql/compile.js';
import { ordersItself } from './plsql/methods.js';
import { literalType, refineCommonType } from './results.js';
import * as routines from './routines.js';
import { statementRules } from './statements.js';
import * as types from './types.js';

const SET_OPERATIONS = words('UNION INTERSECT EXCEPT');

const BODY_MISTAKES = {
  break: 'PLS-00376',
  continue: 'PLS-00376',
  rethrow: 'PLS-00367',
  'no label': 'PLS-00201',
  'return with value': 'PLS-00372',
  'return without value': 'PLS-00503',
};

const CODES: readonly VendorCode[] = [
  ['undefined-name-in-literal', 'ORA-02289', ({ facts }) => facts?.noun === 'relation'],
  ['undefined-table', 'ORA-00942'],
  ['missing-from-table', 'ORA-00904'],
  ['undefined_column', 'ORA-00904'],
  ['ambiguous-column', 'ORA-00918'],
  ['duplicate_table', 'ORA-00955'],
  ['duplicate_column', 'ORA-00957'],
  ['generated-column-written', 'ORA-32795', ({ facts }) => facts?.kind === 'identity' && facts.event === 'insert'],
  ['multiple-primary-keys', 'ORA-02260'],
  ['foreign-key-without-unique', 'ORA-02270'],
  ['distinct-order-mismatch', 'ORA-01791'],
  ['too-few-values', 'ORA-00947'],
  ['too-many-values', 'ORA-00913'],
  ['undefined-operator', 'ORA-00975', ({ facts }) => facts?.signature === 'DATE + DATE'],
  ['set-operation-column-count', 'ORA-01789'],
  ['foreign-key-type-mismatch', 'ORA-02267'],
  ['missing-group-by', 'ORA-00979 or ORA-00937'],
  ['misplaced-aggregate', 'ORA-00934', ({ facts }) => facts?.place !== undefined],
  ['nested-aggregate', 'ORA-00934'],
  ['window-in-aggregate', 'ORA-00934'],
  ['misplaced-window-function', 'ORA-30483'],
  ['no-common-type', 'ORA-01790', ({ facts }) => SET_OPERATIONS.includes(facts?.construct ?? '')],
  ['no-common-type', 'ORA-00932'],
  ['assignment-type-mismatch', 'ORA-00932'],
  ['undefined-function', 'ORA-00904'],
  ['wrong-argument-type', 'ORA-00932'],
  [
    'undefined-operator',
    'ORA-00932',
    ({ facts }) => /^(DATE [*/=<>]+ NUMBER|NUMBER - DATE)/.test(facts?.signature ?? ''),
  ],
  ['column-count-mismatch', 'ORA-00947 or ORA-00913', ({ facts }) => facts?.mistake === 'target count'],
  ['undefined-variable', 'PLS-00201', ({ facts }) => !facts?.row],
  ...Object.entries(BODY_MISTAKES).map(
    ([mistake, code]): VendorCode => ['invalid-body', code, ({ facts }) => facts?.mistake === mistake],
  ),
  ['undefined-type', 'ORA-00902'],
  ['invalid-column-position', 'ORA-01785', ({ facts }) => facts?.clause === 'ORDER BY'],
];

const SPELLINGS: readonly Spelling[] = [[/^LIMIT /, 'FETCH ']];

const REWORDINGS: Rewordings = {
  'generated-column-written': ({ hint }) => ({ hint: hint && 'leave it out' }),
  'undefined-name-in-literal': ({ facts }) =>
    facts?.noun === 'relation' ? { message: `there is no sequence ${facts.written}` } : {},
};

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
    strictNullif: true,
    bareCalls: true,
    repeatedSteps: true,
    constructors: true,
    outputsInExpressions: true,
    constantKeys: true,
    nestedAggregates: true,
    distinctInWindows: true,
    repeatedAliases: true,
    dottedJson: true,
    nullsFollowChain: true,
    distinctOrderDerived: true,
  },
  hooks: {
    literalType,
    refineCommonType,
    statementRules,
    examineBody,
    resolveCall,
    ordersItself,
    pseudocolumns: new Map([
      ...words('rownum level connect_by_isleaf connect_by_iscycle').map((name) => [name, 'never'] as const),
      // These belong to a table, which may be on the optional side of a join.
      ['rowid', 'maybe'],
      ['ora_rowscn', 'maybe'],
    ]),
    nameColumn,
    isUncovered: uncoveredNames({
      system:
        /^(SYS|MDSYS|CTXSYS|XDB|(DBMS|UTL|APEX|SDO|CTX)_\w+)\.|^(USER|ALL|DBA|APEX|WWV|CDB|NLS|SDO|DATABASE|SESSION|ROLE|PRODUCT_COMPONENT)_(?!$)|\$|^(CTX|FLASHBACK|AUDIT_UNIFIED|UNIFIED_AUDIT)_|^(TAB|CAT|COLS|OBJ|TABS|AUDIT_ACTIONS|DICT_COLUMNS|INDEX_(STATS|HISTOGRAM)|PROXY_USERS|RESOURCE_(COST|MAP|VIEW)|PATH_VIEW|(TABLE|SYSTEM)_PRIVILEGE_MAP|DICT|DICTIONARY|GLOBAL_NAME|RECYCLEBIN|PLAN_TABLE|ANY(DATA|TYPE)(SET)?|\w*URITYPE|XMLSEQUENCETYPE|JSON_\w+_(T|LIST)|ODCI\w+|DM_NESTED_\w+|UTL_\w+STREAM|SODA_\w+|DBMS_(QUOTED_)?ID|DBMSOUTPUT_LINESARRAY|ORA_\w+_T|SYS_REFCURSOR|VECTOR)$/,
      untyped:
        /^(XML|JSON_|PREDICTION|CLUSTER_|FEATURE_|ORA_|VECTOR|FROM_VECTOR|SYS_|STATS_|APPROX_|TO_|BIT|CORR_|RAWTO|ROWIDTO|NLS_)|[24C]$|^(REF|DEREF|VALUE|SET|PATH|DEPTH|COLLECT|CONVERT|COMPOSE|REVERSE|EVERY|CV|WM_CONCAT|LOB_VALUE|N?V|SCORE|CONTAINS|MATCHES|CATSEARCH|CON_\w+|CHECKSUM|COLLATION|LNNVL|PREVIOUS|PRESENTN?N?V|FIRST|LAST)$/,
      foreign: words(
        'now getdate isnull ifnull len left right substring charindex dateadd datediff date_trunc string_agg group_concat',
      ),
    }),
    annotate: inTermsOf({
      quoteName: oracleSyntax.quoteName,
      spellings: SPELLINGS,
      rewordings: REWORDINGS,
      codes: CODES,
    }),
  },
});
