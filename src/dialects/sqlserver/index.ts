import { sqlServerSyntax } from '../../syntax/dialects/sqlserver/index.js';
import { base } from '../base.js';
import { deriveDialect } from '../derive/derive.js';
import { words } from '../derive/spec.js';
import { uncoveredNames, type VendorCode, withVendorCodes } from '../derive/vendor.js';
import type { Dialect } from '../dialect.js';
import * as routines from './routines.js';
import { commonModifiers, literalType } from './sizes.js';
import * as types from './types.js';

const CODES: readonly VendorCode[] = [
  ['undefined_column', 'Msg 207'],
  ['undefined_table', 'Msg 208', /no table or view/],
  ['undefined_table', 'Msg 4104'],
  ['ambiguous_column', 'Msg 209'],
  ['duplicate_table', 'Msg 2714'],
  ['duplicate_column', 'Msg 2705'],
  ['grouping_error', 'Msg 8120', /within a group/],
  ['grouping_error', 'Msg 147', /WHERE/],
  ['grouping_error', 'Msg 130', /inside another/],
  ['windowing_error', 'Msg 4108', /cannot stand/],
  ['datatype_mismatch', 'Msg 4145', /needs a condition/],
  ['undefined_function', 'Msg 195', /no function/],
  ['undefined_function', 'Msg 8117', /cannot take/],
  ['undefined_function', 'Msg 206', /no operator/],
  ['cannot_coerce', 'Msg 529', /no cast/],
];

export const sqlServer: Dialect = deriveDialect(base, {
  name: 'sqlserver',
  syntax: sqlServerSyntax,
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
  features: { conditionsAsValues: false, mixedAlternatives: true, looseRecursion: false },
  hooks: {
    literalType,
    commonModifiers,
    nameColumn: (expr, suggested) => (expr.kind === 'column' ? (suggested ?? '') : ''),
    isUncovered: uncoveredNames(
      /^(.*\.)?(sys|information_schema)\.|^(dbo\.)?sys\w+$|^@@|^(cursor|vector)$/,
      words(
        'now length substr nvl ifnull to_char to_date date_trunc strpos instr ceil mod lpad rpad listagg group_concat',
      ),
    ),
    annotate: withVendorCodes(CODES),
  },
});
