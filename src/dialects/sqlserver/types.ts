// From the Transact-SQL reference: "Data types", "Data type precedence", "Data type synonyms", and the conversion chart.
import { T } from '../../catalog/typed/type.js';
import type { ModifierRule } from '../../types/rules.js';
import { type CastSpec, type TypeSpec, words } from '../derive/spec.js';

const sized = (most: number, allowsMax: boolean): ModifierRule => ({
  ranges: [[1, most]],
  defaults: [1],
  castDefaults: [30],
  allowsMax,
});
const SECONDS: ModifierRule = { ranges: [[0, 7]], defaults: [7] };
const DECIMAL: ModifierRule = {
  ranges: [
    [1, 38],
    [0, 38],
  ],
  defaults: [18, 0],
  scaleWithinPrecision: true,
};

/** From the highest precedence to the lowest. */
export const types: readonly TypeSpec[] = [
  { name: 'hierarchyid', category: 'other' },
  { name: 'geography', category: 'other', incomparable: true },
  { name: 'geometry', category: 'other', incomparable: true },
  { name: 'json', category: 'other', incomparable: true },
  { name: 'sql_variant', category: 'other' },
  { name: 'xml', category: 'other', incomparable: true },
  { name: 'datetimeoffset', category: 'datetime', modifiers: SECONDS },
  { name: 'datetime2', category: 'datetime', modifiers: SECONDS },
  { name: 'datetime', category: 'datetime' },
  { name: 'smalldatetime', category: 'datetime' },
  { name: 'date', category: 'datetime' },
  { name: 'time', category: 'datetime', modifiers: SECONDS },
  { name: 'float', role: T.float8, category: 'number', modifiers: { ranges: [[1, 53]] }, spelling: () => 'float' },
  { name: 'real', role: T.float4, category: 'number' },
  { name: 'decimal', category: 'number', modifiers: DECIMAL },
  { name: 'numeric', role: T.numeric, category: 'number', modifiers: DECIMAL },
  { name: 'money', category: 'number' },
  { name: 'smallmoney', category: 'number' },
  { name: 'bigint', role: T.int8, category: 'number' },
  { name: 'int', role: T.int4, category: 'number' },
  { name: 'smallint', role: T.int2, category: 'number' },
  { name: 'tinyint', category: 'number' },
  { name: 'bit', category: 'number' },
  { name: 'ntext', category: 'string', incomparable: true },
  { name: 'text', role: T.text, category: 'string', incomparable: true },
  { name: 'image', category: 'binary', incomparable: true },
  { name: 'timestamp', category: 'binary' },
  { name: 'uniqueidentifier', category: 'other' },
  { name: 'nvarchar', category: 'string', modifiers: sized(4000, true) },
  { name: 'nchar', category: 'string', modifiers: sized(4000, false) },
  { name: 'varchar', role: T.varchar, category: 'string', modifiers: sized(8000, true) },
  { name: 'char', role: T.bpchar, category: 'string', modifiers: sized(8000, false) },
  { name: 'varbinary', category: 'binary', modifiers: sized(8000, true) },
  { name: 'binary', category: 'binary', modifiers: sized(8000, false) },
  { name: 'cursor', category: 'other', incomparable: true },
  // Transact-SQL has no boolean values.
  { name: 'a condition', role: T.bool, category: 'boolean', incomparable: true, hidden: true },
];

export const typeAliases = {
  integer: 'int',
  dec: 'decimal',
  character: 'char',
  rowversion: 'timestamp',
  sysname: 'nvarchar(128)',
  table: 'record',
};

export const groups = {
  Number: words('int bigint smallint tinyint numeric decimal money smallmoney float real bit'),
  Whole: words('int bigint smallint tinyint bit'),
  Exact: words('int bigint smallint tinyint numeric decimal money smallmoney bit'),
  Narrow: words('varchar char'),
  Wide: words('nvarchar nchar'),
  Varying: words('varchar nvarchar'),
  Binary: words('varbinary binary'),
  Spatial: words('geography geometry'),
  OldDate: words('datetime smalldatetime'),
  NewDate: words('datetime2 datetimeoffset date time'),
};

const STRINGS = 'Narrow|Wide';
const DATES = 'OldDate|NewDate';
const DATES_WITH_BOTH_PARTS = 'OldDate|datetime2|datetimeoffset';

export const casts: readonly CastSpec[] = [
  ['Number', `Number|${STRINGS}|Binary|OldDate|sql_variant`, 'implicit'],
  ['Exact', 'timestamp', 'implicit'],
  [
    STRINGS,
    `Number|${STRINGS}|${DATES}|uniqueidentifier|ntext|text|sql_variant|xml|json|hierarchyid|geography|geometry|regclass`,
    'implicit',
  ],
  ['Narrow', 'image', 'implicit'],
  [STRINGS, 'Binary|timestamp', 'explicit'],
  [
    'Binary',
    `Binary|Exact|${STRINGS}|OldDate|uniqueidentifier|image|timestamp|sql_variant|xml|hierarchyid|geography|geometry`,
    'implicit',
  ],
  ['Binary', 'NewDate', 'explicit'],
  [DATES, `${STRINGS}|${DATES_WITH_BOTH_PARTS}|sql_variant`, 'implicit'],
  [DATES_WITH_BOTH_PARTS, 'date|time', 'implicit'],
  [DATES, 'Binary', 'explicit'],
  ['OldDate', 'Number|timestamp', 'explicit'],
  ['timestamp', 'Binary|Exact|Narrow|OldDate|image', 'implicit'],
  ['uniqueidentifier', `Binary|${STRINGS}|sql_variant`, 'implicit'],
  ['image', 'Binary|timestamp', 'implicit'],
  ['text|ntext', `${STRINGS}|text|ntext|xml`, 'implicit'],
  ['sql_variant', `Number|${STRINGS}|Binary|${DATES}|uniqueidentifier`, 'explicit'],
  ['xml|hierarchyid|geography|geometry', `${STRINGS}|Binary`, 'explicit'],
  // The spatial types are among the chart's CLR types.
  ['xml', 'Spatial', 'implicit'],
  ['Spatial', 'xml', 'implicit'],
  ['json', STRINGS, 'explicit'],
];
