import type { Condition } from '../../diagnostics/sqlstate.js';
import { floatReader, integerReader, readMoney, readNumeric, unsignedReader } from './numbers.js';
import type { Reader } from './reader.js';
import { readBits, readBoolean, readBytea, readUuid } from './scalars.js';

/** The readers of PostgreSQL's own types, by the type's name. A type without one takes any text. */
export const BUILT_IN_READERS: Readonly<Record<string, Reader>> = {
  text: (text) => text,
  varchar: (text) => text,
  name: (text) => text,
  bpchar: (text) => text.replace(/(?<! ) +$/, ''),
  bool: readBoolean,
  int2: integerReader(16),
  int4: integerReader(32),
  int8: integerReader(64),
  oid: unsignedReader(32),
  xid: unsignedReader(32),
  cid: unsignedReader(32),
  xid8: unsignedReader(64),
  float4: floatReader(32),
  float8: floatReader(64),
  numeric: readNumeric,
  money: readMoney,
  bytea: readBytea,
  bit: readBits,
  varbit: readBits,
  uuid: readUuid,
};

/** The readers of the types that extensions bring, by the type's name. */
export const EXTENSION_READERS: Readonly<Record<string, Reader>> = {};

/** The condition of bad syntax, for the types where it is not `invalid_text_representation`. */
export const SYNTAX_CONDITIONS: Readonly<Record<string, Condition>> = {
  date: 'invalid_datetime_format',
  time: 'invalid_datetime_format',
  timetz: 'invalid_datetime_format',
  timestamp: 'invalid_datetime_format',
  timestamptz: 'invalid_datetime_format',
  interval: 'invalid_datetime_format',
  jsonpath: 'syntax_error',
  tsvector: 'syntax_error',
  tsquery: 'syntax_error',
  xml: 'invalid_xml_content',
  hstore: 'syntax_error',
  ltree: 'syntax_error',
  lquery: 'syntax_error',
};
