// The predefined types of SQL:2011. The grammar gives those that are keywords PostgreSQL's short names.
import { INTERVAL_FIELDS, T } from '../../catalog/typed/type.js';
import type { ModifierRule } from '../../types/rules.js';
import { type CastSpec, type TypeSpec, words } from '../derive/spec.js';

/** The standard leaves the limits to the implementation. */
const LENGTH: ModifierRule = { ranges: [[1, 2 ** 30]] };
const seconds = (digits: number): ModifierRule => ({ ranges: [[0, 12]], defaults: [digits] });

function spellInterval([fields = 0, digits = -1]: readonly number[]): string {
  return `INTERVAL ${INTERVAL_FIELDS[fields]?.toUpperCase()}${digits < 0 ? '' : `(${digits})`}`.trimEnd();
}

/** From the widest of each category to the narrowest. */
export const types: readonly TypeSpec[] = [
  { name: 'float8', role: T.float8, category: 'number', spelling: 'DOUBLE PRECISION' },
  { name: 'float4', role: T.float4, category: 'number', spelling: 'REAL' },
  {
    name: 'numeric',
    role: T.numeric,
    category: 'number',
    spelling: 'NUMERIC',
    modifiers: {
      ranges: [
        [1, 1000],
        [0, 1000],
      ],
      defaults: [1000, 0],
      optional: true,
      scaleWithinPrecision: true,
    },
  },
  { name: 'int8', role: T.int8, category: 'number', spelling: 'BIGINT' },
  { name: 'int4', role: T.int4, category: 'number', spelling: 'INTEGER' },
  { name: 'int2', role: T.int2, category: 'number', spelling: 'SMALLINT' },
  {
    name: 'CLOB',
    role: T.text,
    category: 'string',
    spelling: 'CHARACTER LARGE OBJECT',
    modifiers: LENGTH,
    incomparable: true,
  },
  { name: 'varchar', role: T.varchar, category: 'string', spelling: 'CHARACTER VARYING', modifiers: LENGTH },
  { name: 'bpchar', role: T.bpchar, category: 'string', spelling: 'CHARACTER', modifiers: LENGTH },
  { name: 'BLOB', category: 'binary', spelling: 'BINARY LARGE OBJECT', modifiers: LENGTH, incomparable: true },
  { name: 'VARBINARY', category: 'binary', spelling: 'BINARY VARYING', modifiers: LENGTH },
  { name: 'BINARY', category: 'binary', modifiers: { ...LENGTH, defaults: [1] } },
  {
    name: 'timestamptz',
    role: T.timestamptz,
    category: 'datetime',
    spelling: 'TIMESTAMP(#) WITH TIME ZONE',
    modifiers: seconds(6),
  },
  { name: 'timestamp', role: T.timestamp, category: 'datetime', spelling: 'TIMESTAMP', modifiers: seconds(6) },
  { name: 'timetz', role: T.timetz, category: 'datetime', spelling: 'TIME(#) WITH TIME ZONE', modifiers: seconds(0) },
  { name: 'time', role: T.time, category: 'datetime', spelling: 'TIME', modifiers: seconds(0) },
  { name: 'date', role: T.date, category: 'datetime', spelling: 'DATE' },
  { name: 'interval', role: T.interval, category: 'interval', spelling: spellInterval },
  { name: 'bool', role: T.bool, category: 'boolean', spelling: 'BOOLEAN' },
];

export const typeAliases = { DATE: 'date', NCLOB: 'CLOB', VARCHAR: 'varchar' };

export const groups = {
  Number: words('int4 int8 int2 numeric float8 float4'),
  Exact: words('int4 int8 int2 numeric'),
  String: words('varchar bpchar CLOB'),
  Varying: words('varchar CLOB VARBINARY BLOB'),
  Binary: words('VARBINARY BINARY BLOB'),
  Stamp: words('timestamp timestamptz'),
  Time: words('time timetz'),
  Datetime: words('date timestamp timestamptz time timetz'),
};

/** A value is assignable within its own family alone. All else needs CAST. */
export const casts: readonly CastSpec[] = [
  ['Number', 'Number', 'implicit'],
  ['String', 'String|regclass', 'implicit'],
  ['Binary', 'Binary', 'implicit'],
  ['Stamp', 'Stamp', 'implicit'],
  ['Time', 'Time', 'implicit'],
  ['String', 'Number|Datetime|interval|bool', 'explicit'],
  ['Number|Datetime|interval|bool', 'String', 'explicit'],
  ['Stamp', 'date|Time', 'explicit'],
  ['date|Time', 'Stamp', 'explicit'],
  ['Exact', 'interval', 'explicit'],
  ['interval', 'Exact', 'explicit'],
];
