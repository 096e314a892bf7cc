import type { Expr } from '../../syntax/ast/expression.js';
import { oracleSyntax } from '../../syntax/dialects/oracle/index.js';
import { base } from '../base.js';
import { deriveDialect } from '../derive/derive.js';
import { words } from '../derive/spec.js';
import { uncoveredNames, type VendorCode, withVendorCodes } from '../derive/vendor.js';
import type { Dialect } from '../dialect.js';
import { commonModifiers, literalType } from './results.js';
import * as routines from './routines.js';
import * as types from './types.js';

const CODES: readonly VendorCode[] = [
  ['undefined_table', 'ORA-02289', /sequence|regclass/],
  ['undefined_table', 'ORA-00942', /no table or view/],
  ['undefined_table', 'ORA-00904'],
  ['undefined_column', 'ORA-00904'],
  ['ambiguous_column', 'ORA-00918'],
  ['duplicate_table', 'ORA-00955'],
  ['duplicate_column', 'ORA-00957'],
  ['grouping_error', 'ORA-00979', /within a group/],
  ['grouping_error', 'ORA-00934', /cannot stand in/],
  ['windowing_error', 'ORA-30483', /cannot stand/],
  ['datatype_mismatch', 'ORA-01790', /^(UNION|INTERSECT|EXCEPT)/],
  ['datatype_mismatch', 'ORA-00932'],
  ['undefined_function', 'ORA-00904', /no function/],
  ['undefined_function', 'ORA-00932', /no operator|cannot take/],
  ['undefined_object', 'ORA-00902', /no type/],
  ['invalid_column_reference', 'ORA-01785', /^ORDER BY \d/],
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
  // The user's own schema, whose name we do not know.
  schemas: ['PUBLIC'],
  searchPath: ['PUBLIC'],
  ...types,
  ranked: true,
  ...routines,
  tables: { DUAL: { DUMMY: 'VARCHAR2(1)' } },
  untypedAs: 'VARCHAR2',
  currentValues: {
    sysdate: 'DATE',
    current_date: 'DATE',
    systimestamp: 'TIMESTAMP WITH TIME ZONE(6)',
    current_timestamp: 'TIMESTAMP WITH TIME ZONE(6)',
    localtimestamp: 'TIMESTAMP(6)',
    rowid: 'ROWID',
    user: 'VARCHAR2(128)',
    ...Object.fromEntries(
      words('rownum level uid connect_by_isleaf connect_by_iscycle ora_rowscn').map((name) => [name, 'NUMBER']),
    ),
  },
  emptyStringIsNull: true,
  features: { groupByOutput: true },
  hooks: {
    literalType,
    commonModifiers,
    nameColumn,
    isUncovered: uncoveredNames(
      /^(SYS|MDSYS|DBMS_\w+|UTL_\w+)\.|^(USER|ALL|DBA|CDB|NLS|SDO)_|^G?V\$|^(TAB|CAT|DICT|ANYDATA|URITYPE|SYS_REFCURSOR|VECTOR)$/,
      words(
        'now getdate isnull ifnull len left right substring charindex dateadd datediff date_trunc string_agg group_concat',
      ),
    ),
    annotate: withVendorCodes(CODES),
  },
});
