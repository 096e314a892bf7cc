// From the SQL Language Reference: "Data Types", and the "Implicit Type Conversion Matrix".
import { T } from '../../catalog/typed/type.js';
import type { ModifierRule } from '../../types/rules.js';
import type { CastSpec, TypeSpec } from '../derive/spec.js';

/** The limit with MAX_STRING_SIZE = EXTENDED. */
const VARYING: ModifierRule = { ranges: [[1, 32_767]] };
const FIXED: ModifierRule = { ranges: [[1, 2000]], defaults: [1] };
const SECONDS: ModifierRule = { ranges: [[0, 9]], defaults: [6] };

/** From the highest precedence to the lowest. */
export const types: readonly TypeSpec[] = [
  {
    name: 'TIMESTAMP WITH TIME ZONE',
    category: 'datetime',
    modifiers: SECONDS,
    spelling: 'TIMESTAMP(#) WITH TIME ZONE',
  },
  {
    name: 'TIMESTAMP WITH LOCAL TIME ZONE',
    category: 'datetime',
    modifiers: SECONDS,
    spelling: 'TIMESTAMP(#) WITH LOCAL TIME ZONE',
  },
  { name: 'TIMESTAMP', category: 'datetime', modifiers: SECONDS },
  { name: 'DATE', category: 'datetime' },
  {
    name: 'INTERVAL DAY TO SECOND',
    category: 'interval',
    modifiers: {
      ranges: [
        [0, 9],
        [0, 9],
      ],
      defaults: [2, 6],
    },
    spelling: 'INTERVAL DAY(#) TO SECOND(#)',
  },
  {
    name: 'INTERVAL YEAR TO MONTH',
    category: 'interval',
    modifiers: { ranges: [[0, 9]], defaults: [2] },
    spelling: 'INTERVAL YEAR(#) TO MONTH',
  },
  { name: 'BOOLEAN', role: T.bool, category: 'boolean' },
  { name: 'BINARY_DOUBLE', role: T.float8, category: 'number' },
  { name: 'BINARY_FLOAT', role: T.float4, category: 'number' },
  {
    name: 'NUMBER',
    role: T.numeric,
    category: 'number',
    modifiers: {
      ranges: [
        [1, 38],
        [-84, 127],
      ],
      defaults: [38, 0],
      optional: true,
    },
    // As DESCRIBE shows it, with no scale of 0.
    spelling: (mods) => (mods.length > 0 ? `NUMBER(${mods[1] === 0 ? mods[0] : mods.join()})` : 'NUMBER'),
  },
  { name: 'FLOAT', category: 'number', modifiers: { ranges: [[1, 126]], defaults: [126] } },
  // The checker gives counts of rows and the result of GROUPING these two types.
  { name: 'a count', role: T.int8, category: 'number', spelling: 'NUMBER', hidden: true },
  { name: 'a small count', role: T.int4, category: 'number', spelling: 'NUMBER', hidden: true },
  { name: 'ROWID', category: 'other' },
  { name: 'UROWID', category: 'other', modifiers: { ranges: [[1, 4000]] } },
  { name: 'XMLTYPE', category: 'other', incomparable: true },
  { name: 'JSON', category: 'other' },
  // A reference to an object, of whatever type.
  { name: 'REF', category: 'other' },
  { name: 'BFILE', category: 'other', incomparable: true },
  { name: 'BLOB', category: 'binary', incomparable: true },
  { name: 'LONG RAW', category: 'binary', incomparable: true },
  { name: 'RAW', category: 'binary', modifiers: VARYING },
  { name: 'NCLOB', category: 'string', incomparable: true },
  { name: 'CLOB', role: T.text, category: 'string', incomparable: true },
  { name: 'LONG', category: 'string', incomparable: true },
  { name: 'NVARCHAR2', category: 'string', modifiers: VARYING },
  { name: 'NCHAR', category: 'string', modifiers: FIXED },
  { name: 'VARCHAR2', role: T.varchar, category: 'string', modifiers: VARYING },
  { name: 'CHAR', role: T.bpchar, category: 'string', modifiers: FIXED },
];

export const typeAliases = {
  VARCHAR: 'VARCHAR2',
  NUMERIC: 'NUMBER(38,0)',
  DECIMAL: 'NUMBER(38,0)',
  DEC: 'NUMBER(38,0)',
  INTEGER: 'NUMBER(38,0)',
  INT: 'NUMBER(38,0)',
  SMALLINT: 'NUMBER(38,0)',
  PLS_INTEGER: 'NUMBER(10,0)',
  BINARY_INTEGER: 'NUMBER(10,0)',
  REAL: 'FLOAT(63)',
  'DOUBLE PRECISION': 'FLOAT(126)',
  BOOL: 'BOOLEAN',
};

export const groups = {
  Number: ['NUMBER', 'BINARY_DOUBLE', 'BINARY_FLOAT'],
  Binary: ['BINARY_DOUBLE', 'BINARY_FLOAT'],
  AnyNumber: ['NUMBER', 'BINARY_DOUBLE', 'BINARY_FLOAT', 'FLOAT', 'a count', 'a small count'],
  String: ['VARCHAR2', 'CHAR', 'NVARCHAR2', 'NCHAR'],
  Text: ['VARCHAR2', 'NVARCHAR2', 'CLOB', 'NCLOB'],
  Large: ['CLOB', 'NCLOB', 'BLOB', 'BFILE'],
  Stamp: ['TIMESTAMP', 'TIMESTAMP WITH TIME ZONE', 'TIMESTAMP WITH LOCAL TIME ZONE'],
  Moment: ['DATE', 'TIMESTAMP', 'TIMESTAMP WITH TIME ZONE', 'TIMESTAMP WITH LOCAL TIME ZONE'],
  Interval: ['INTERVAL DAY TO SECOND', 'INTERVAL YEAR TO MONTH'],
};

export const casts: readonly CastSpec[] = [
  ['AnyNumber|BOOLEAN', 'AnyNumber|String', 'implicit'],
  ['AnyNumber', 'BOOLEAN', 'assignment'],
  ['String', 'String|AnyNumber|Moment|Interval|LONG|RAW|LONG RAW|ROWID|UROWID|CLOB|NCLOB|regclass', 'implicit'],
  ['String', 'BOOLEAN|BLOB|XMLTYPE|JSON', 'assignment'],
  ['Moment', 'Moment|String', 'implicit'],
  ['Interval|ROWID|UROWID', 'String', 'implicit'],
  ['Stamp|Interval', 'LONG', 'assignment'],
  ['LONG', 'Stamp|RAW', 'assignment'],
  ['ROWID|UROWID', 'ROWID|UROWID', 'implicit'],
  ['RAW|LONG RAW', 'String|LONG|RAW|LONG RAW|BLOB', 'implicit'],
  ['LONG|CLOB|NCLOB', 'String|LONG|CLOB|NCLOB', 'implicit'],
  ['BLOB', 'RAW|LONG RAW', 'implicit'],
  ['CLOB', 'XMLTYPE|JSON', 'assignment'],
  ['CLOB|NCLOB', 'AnyNumber|Moment', 'explicit'],
];
