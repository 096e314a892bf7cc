// The operators and functions of SQL:2011. Those with a syntax of their own have the lower-case names that it lowers to.
import { likeArgument, likeFirst } from '../derive/results.js';
import { type RoutineSpec, strict } from '../derive/spec.js';
import * as results from './results.js';

const NUMBERS = ['int4', 'int8', 'int2', 'numeric', 'float8', 'float4'];
/** Every pair of numbers, with the wider of the two as the result. */
const WIDTH = ['int2', 'int4', 'int8', 'numeric', 'float4', 'float8'];
const arithmetic = NUMBERS.flatMap((left) =>
  NUMBERS.map((right) => `+ - * / (${left}, ${right}) -> ${WIDTH.indexOf(left) < WIDTH.indexOf(right) ? right : left}`),
);

export const operators: readonly RoutineSpec[] = [
  strict(
    results.ofOneKind,
    '= <> < <= > >= (anycompatible, anycompatible) -> bool',
    '+ - (interval, interval) -> interval',
  ),
  strict(undefined, '~~ !~~ ~ !~ (Varying, Varying) -> bool', ...arithmetic, '- (Datetime, Datetime) -> interval'),
  strict(
    likeFirst,
    '+ - (Number) -> Number',
    '+ - (interval) -> interval',
    '+ - (Datetime, interval) -> Datetime',
    '* / (interval, numeric) -> interval',
  ),
  strict(likeArgument(1), '+ (interval, Datetime) -> Datetime', '* (numeric, interval) -> interval'),
  strict(results.concatenated, '|| (Varying, Varying) -> Varying'),
];

export const functions: readonly RoutineSpec[] = [
  strict(
    likeFirst,
    'UPPER LOWER (String) -> String',
    'normalize (String, varchar?) -> String',
    'ABS (Number) -> Number',
    'ABS (interval) -> interval',
  ),
  strict(
    results.noLonger,
    'substring SUBSTRING (Varying, int4, int4?) -> Varying',
    'btrim ltrim rtrim (Varying, Varying?) -> Varying',
  ),
  strict(
    undefined,
    'CHAR_LENGTH CHARACTER_LENGTH (String) -> int4',
    'OCTET_LENGTH (Varying) -> int4',
    'position (Varying, Varying) -> int4',
    'overlay (Varying, Varying, int4, int4?) -> Varying',
    'like_escape (Varying, Varying) -> Varying',
    'similar_to_escape (varchar, varchar?) -> varchar',
    'is_normalized (String, varchar?) -> bool',
  ),
  strict(
    undefined,
    'MOD (Exact, Exact) -> Exact',
    'FLOOR CEIL CEILING (Number) -> Number',
    'LN EXP SQRT (float8) -> float8',
    'POWER (float8, float8) -> float8',
    'WIDTH_BUCKET (numeric, numeric, numeric, int4) -> int4',
  ),
  strict(
    undefined,
    'extract (varchar, Datetime) -> numeric',
    'extract (varchar, interval) -> numeric',
    'timezone (interval, Stamp) -> timestamptz',
    'timezone (interval, Time) -> timetz',
    'timezone (Stamp) -> timestamptz',
    'timezone (Time) -> timetz',
  ),
  {
    signatures: ['substring (varchar, varchar, varchar) -> varchar', 'overlaps (Datetime, any, Datetime, any) -> bool'],
  },
  { nulls: 'never', volatile: true, signatures: ['NEXTVAL (regclass) -> int8'] },
];

export const aggregates: readonly RoutineSpec[] = [
  { nulls: 'never', signatures: ['COUNT () -> int8', 'COUNT (any) -> int8', 'REGR_COUNT (float8, float8) -> int8'] },
  strict(
    undefined,
    'SUM (int4) -> int8',
    'SUM (int2) -> int8',
    'SUM (int8) -> numeric',
    'SUM (numeric) -> numeric',
    'AVG (Exact) -> numeric',
    'SUM AVG (float8) -> float8',
    'SUM AVG (float4) -> float8',
    'SUM AVG (interval) -> interval',
    'EVERY (bool) -> bool',
    'STDDEV_POP VAR_POP (float8) -> float8',
  ),
  strict(likeFirst, 'MIN MAX (anyelement) -> anyelement'),
  {
    signatures: [
      'STDDEV_SAMP VAR_SAMP (float8) -> float8',
      'CORR COVAR_POP COVAR_SAMP REGR_SLOPE REGR_INTERCEPT REGR_R2 REGR_AVGX REGR_AVGY REGR_SXX REGR_SYY REGR_SXY (float8, float8) -> float8',
    ],
  },
];

export const orderedAggregates: readonly RoutineSpec[] = [
  { signatures: ['PERCENTILE_CONT (float8, float8) -> float8', 'PERCENTILE_CONT (float8, interval) -> interval'] },
  { result: likeArgument(1), signatures: ['PERCENTILE_DISC (float8, anyelement) -> anyelement'] },
  {
    nulls: 'never',
    signatures: ['RANK DENSE_RANK (any...) -> int8', 'PERCENT_RANK CUME_DIST (any...) -> float8'],
  },
];

export const windowFunctions: readonly RoutineSpec[] = [
  { nulls: 'never', signatures: ['ROW_NUMBER RANK DENSE_RANK () -> int8', 'PERCENT_RANK CUME_DIST () -> float8'] },
  strict(undefined, 'NTILE (int4) -> int4'),
  {
    result: likeFirst,
    signatures: [
      'LAG LEAD (anyelement, int4?, any?) -> anyelement',
      'FIRST_VALUE LAST_VALUE (anyelement) -> anyelement',
      'NTH_VALUE (anyelement, int4) -> anyelement',
    ],
  },
];
