import type { Expr } from '../../syntax/ast/expression.js';
import { oracleSyntax } from '../../syntax/dialects/oracle/index.js';
import { base } from '../base.js';
import { deriveDialect } from '../derive/derive.js';
import { words } from '../derive/spec.js';
import { uncoveredNames } from '../derive/uncovered.js';
import { inTermsOf, type Rewordings, type Spelling } from '../derive/wording.js';
import type { Dialect } from '../dialect.js';
import { CODES } from './error-numbers.js';
import { resolveCall } from './plsql/calls.js';
import { examineBody } from './plsql/compile.js';
import { ordersItself } from './plsql/methods.js';
import { literalType, refineCommonType } from './results.js';
import * as routines from './routines.js';
import { statementRules } from './statements.js';
import * as types from './types.js';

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
      numberOf: ({ facts }) => facts?.number,
    }),
  },
});
