// From the SQL Language Reference: "Operators", "Functions" and "Datetime/Interval Arithmetic".
import { likeArgument, likeFirst } from '../derive/results.js';
import { type RoutineSpec, strict } from '../derive/spec.js';
import * as results from './results.js';

const DAYS = 'INTERVAL DAY TO SECOND';
const MONTHS = 'INTERVAL YEAR TO MONTH';
const ZONED = 'TIMESTAMP WITH TIME ZONE';

/** With numbers of two types, the result has the one of higher precedence. */
const onNumbers = (names: string): string[] => [
  `${names} (Number, Number) -> Number`,
  `${names} (Binary, NUMBER) -> Binary`,
  `${names} (NUMBER, Binary) -> Binary`,
];

export const operators: readonly RoutineSpec[] = [
  strict(results.compared, '= <> < <= > >= (anycompatible, anycompatible) -> BOOLEAN'),
  strict(
    undefined,
    '~~ !~~ (Text, Text) -> BOOLEAN',
    ...onNumbers('+ - * /'),
    '+ - (Number) -> Number',
    '+ - (Interval) -> Interval',
  ),
  strict(
    undefined,
    '+ - (DATE, NUMBER) -> DATE',
    '- (DATE, DATE) -> NUMBER',
    '+ (NUMBER, DATE) -> DATE',
    '+ - (DATE, Interval) -> DATE',
    '+ (Interval, DATE) -> DATE',
  ),
  // A timestamp beside a number is made a DATE first.
  strict(undefined, '+ - (Stamp, NUMBER) -> DATE', '+ (NUMBER, Stamp) -> DATE'),
  strict(undefined, '+ - (Stamp, Interval) -> Stamp', '+ (Interval, Stamp) -> Stamp'),
  strict(undefined, `- (Stamp, Stamp) -> ${DAYS}`, `- (Stamp, DATE) -> ${DAYS}`, `- (DATE, Stamp) -> ${DAYS}`),
  strict(
    undefined,
    `+ - (${DAYS}, ${DAYS}) -> ${DAYS}`,
    `* / (${DAYS}, NUMBER) -> ${DAYS}`,
    `* (NUMBER, ${DAYS}) -> ${DAYS}`,
  ),
  strict(
    undefined,
    `+ - (${MONTHS}, ${MONTHS}) -> ${MONTHS}`,
    `* / (${MONTHS}, NUMBER) -> ${MONTHS}`,
    `* (NUMBER, ${MONTHS}) -> ${MONTHS}`,
  ),
  // NULL is the empty string, so it drops out.
  { nulls: 'if all are', result: results.concatenated, signatures: ['|| (Text, Text) -> Text'] },
];

/** Most of these can give the empty string, which is NULL. */
const strings: readonly RoutineSpec[] = [
  strict(
    results.sameString,
    'UPPER LOWER INITCAP (Text) -> Text',
    'NLS_UPPER NLS_LOWER NLS_INITCAP (Text, VARCHAR2?) -> Text',
  ),
  strict(
    undefined,
    'LENGTH LENGTHB LENGTHC (Text) -> NUMBER',
    'LENGTH (BLOB) -> NUMBER',
    'INSTR INSTRB (Text, Text, NUMBER?, NUMBER?) -> NUMBER',
    'ASCII (VARCHAR2) -> NUMBER',
    'CHR (NUMBER) -> VARCHAR2',
    'NCHR (NUMBER) -> NVARCHAR2',
    'like_escape (Text, Text) -> Text',
  ),
  { nulls: 'if all are', result: results.concatenated, signatures: ['CONCAT (Text, Text) -> Text'] },
  {
    result: results.sameCharacters,
    signatures: [
      'SUBSTR SUBSTRB SUBSTRC (Text, NUMBER, NUMBER?) -> Text',
      'LPAD RPAD (Text, NUMBER, Text?) -> Text',
      'REPLACE (Text, Text, Text?) -> Text',
      'REGEXP_REPLACE (Text, Text, Text?, NUMBER?, NUMBER?, VARCHAR2?) -> Text',
      'TRIM LTRIM RTRIM (Text, Text?) -> Text',
      'TRANSLATE (Text, Text, Text) -> Text',
      'REGEXP_SUBSTR (Text, Text, NUMBER?, NUMBER?, VARCHAR2?, NUMBER?) -> Text',
    ],
  },
  {
    signatures: [
      'REGEXP_INSTR (Text, Text, NUMBER?, NUMBER?, NUMBER?, VARCHAR2?, NUMBER?) -> NUMBER',
      'REGEXP_COUNT (Text, Text, NUMBER?, VARCHAR2?) -> NUMBER',
      'REGEXP_LIKE (Text, Text, VARCHAR2?) -> BOOLEAN',
      'SOUNDEX (VARCHAR2) -> VARCHAR2',
      'ASCIISTR (VARCHAR2) -> VARCHAR2',
      'UNISTR (VARCHAR2) -> NVARCHAR2',
      'NLSSORT (VARCHAR2, VARCHAR2?) -> RAW',
    ],
  },
];

const numbers: readonly RoutineSpec[] = [
  strict(
    undefined,
    'ABS CEIL FLOOR SQRT (Number) -> Number',
    'SIGN (Number) -> NUMBER',
    'ROUND TRUNC (Number, NUMBER?) -> Number',
    ...onNumbers('MOD REMAINDER NANVL'),
  ),
  strict(
    undefined,
    'ACOS ASIN ATAN COS COSH EXP LN SIN SINH TAN TANH (NUMBER) -> NUMBER',
    'ACOS ASIN ATAN COS COSH EXP LN SIN SINH TAN TANH (Binary) -> BINARY_DOUBLE',
  ),
  strict(
    undefined,
    'ATAN2 LOG POWER BITAND (NUMBER, NUMBER) -> NUMBER',
    'ATAN2 LOG POWER (Binary, NUMBER) -> BINARY_DOUBLE',
    'ATAN2 LOG POWER (NUMBER, Binary) -> BINARY_DOUBLE',
    'ATAN2 LOG POWER (Binary, Binary) -> BINARY_DOUBLE',
    'WIDTH_BUCKET (any, any, any, NUMBER) -> NUMBER',
  ),
];

const dates: readonly RoutineSpec[] = [
  strict(
    undefined,
    'ADD_MONTHS (DATE, NUMBER) -> DATE',
    'LAST_DAY (DATE) -> DATE',
    'NEXT_DAY (DATE, VARCHAR2) -> DATE',
    'MONTHS_BETWEEN (DATE, DATE) -> NUMBER',
    'NEW_TIME (DATE, VARCHAR2, VARCHAR2) -> DATE',
    'ROUND TRUNC CEIL FLOOR (Moment, VARCHAR2?) -> DATE',
    'ROUND TRUNC CEIL FLOOR (Interval, VARCHAR2?) -> Interval',
  ),
  strict(
    undefined,
    `NUMTODSINTERVAL (NUMBER, VARCHAR2) -> ${DAYS}(9)`,
    `NUMTOYMINTERVAL (NUMBER, VARCHAR2) -> ${MONTHS}(9)`,
    `FROM_TZ (TIMESTAMP, VARCHAR2) -> ${ZONED}`,
    `SYS_EXTRACT_UTC (${ZONED}) -> TIMESTAMP`,
    `TIMEZONE (VARCHAR2, ${ZONED}) -> ${ZONED}`,
    `TIMEZONE (${ZONED}) -> ${ZONED}`,
    'TZ_OFFSET (VARCHAR2) -> VARCHAR2',
  ),
  strict(results.extracted, 'EXTRACT (VARCHAR2, Moment) -> NUMBER', 'EXTRACT (VARCHAR2, Interval) -> NUMBER'),
];

const FORMAT = 'VARCHAR2?, VARCHAR2?';

const conversions: readonly RoutineSpec[] = [
  strict(undefined, `TO_CHAR (any, ${FORMAT}) -> VARCHAR2`, `TO_NCHAR (any, ${FORMAT}) -> NVARCHAR2`),
  // An empty LOB is not NULL, but its text is.
  { signatures: [`TO_CHAR (Large, ${FORMAT}) -> VARCHAR2`, `TO_NCHAR (Large, ${FORMAT}) -> NVARCHAR2`] },
  strict(
    undefined,
    `TO_DATE (VARCHAR2, ${FORMAT}) -> DATE`,
    `TO_NUMBER (VARCHAR2, ${FORMAT}) -> NUMBER`,
    `TO_BINARY_DOUBLE (VARCHAR2, ${FORMAT}) -> BINARY_DOUBLE`,
    `TO_BINARY_FLOAT (VARCHAR2, ${FORMAT}) -> BINARY_FLOAT`,
  ),
  strict(
    undefined,
    `TO_TIMESTAMP (VARCHAR2, ${FORMAT}) -> TIMESTAMP`,
    `TO_TIMESTAMP_TZ (VARCHAR2, ${FORMAT}) -> ${ZONED}`,
    `TO_DSINTERVAL (VARCHAR2) -> ${DAYS}`,
    `TO_YMINTERVAL (VARCHAR2) -> ${MONTHS}`,
  ),
  strict(
    undefined,
    'TO_CLOB (any) -> CLOB',
    'TO_NCLOB (any) -> NCLOB',
    'TO_BLOB (any) -> BLOB',
    'HEXTORAW (VARCHAR2) -> RAW',
    'RAWTOHEX (any) -> VARCHAR2',
    'CHARTOROWID (VARCHAR2) -> ROWID',
    'ROWIDTOCHAR (ROWID) -> VARCHAR2(18)',
    'BFILENAME (VARCHAR2, VARCHAR2) -> BFILE',
    'XMLTYPE (any, any?, any?, any?, any?) -> XMLTYPE',
    'EMPTY_CLOB () -> CLOB',
    'EMPTY_BLOB () -> BLOB',
  ),
];

const others: readonly RoutineSpec[] = [
  { nulls: 'if all are', chooses: true, result: results.nvl, signatures: ['NVL (any, any) -> VARCHAR2'] },
  { result: results.nvl2, signatures: ['NVL2 (any, any, any) -> VARCHAR2'] },
  { result: results.decode, signatures: ['DECODE (any, any, any...) -> VARCHAR2'] },
  { ...strict(results.greatest, 'GREATEST LEAST (any...) -> VARCHAR2'), chooses: true },
  { nulls: 'never', signatures: ['LNNVL (BOOLEAN) -> BOOLEAN'] },
  { nulls: 'never', volatile: true, signatures: ['NEXTVAL CURRVAL (regclass) -> NUMBER', 'SYS_GUID () -> RAW(16)'] },
  { volatile: true, result: likeFirst, signatures: ['PRIOR CONNECT_BY_ROOT (anyelement) -> anyelement'] },
  {
    volatile: true,
    signatures: [
      'SYS_CONNECT_BY_PATH (any, VARCHAR2) -> VARCHAR2',
      'SYS_CONTEXT (VARCHAR2, VARCHAR2, NUMBER?) -> VARCHAR2(256)',
      'USERENV (VARCHAR2) -> VARCHAR2',
    ],
  },
  {
    signatures: [
      'VSIZE (any) -> NUMBER',
      'ORA_HASH (any, NUMBER?, NUMBER?) -> NUMBER',
      'STANDARD_HASH (any, VARCHAR2?) -> RAW',
      'DUMP (any, NUMBER?, NUMBER?, NUMBER?) -> VARCHAR2',
    ],
  },
];

export const functions: readonly RoutineSpec[] = [...strings, ...numbers, ...dates, ...conversions, ...others];

export const aggregates: readonly RoutineSpec[] = [
  {
    nulls: 'never',
    signatures: [
      'COUNT () -> NUMBER',
      'COUNT APPROX_COUNT_DISTINCT (any) -> NUMBER',
      'REGR_COUNT (NUMBER, NUMBER) -> NUMBER',
    ],
  },
  strict(
    undefined,
    'SUM AVG MEDIAN STDDEV VARIANCE STDDEV_POP VAR_POP (Number) -> Number',
    'MEDIAN (Moment) -> Moment',
    'SUM AVG (Interval) -> Interval',
  ),
  strict(results.extreme, 'MIN MAX ANY_VALUE STATS_MODE (anyelement) -> anyelement'),
  { nulls: 'if the first is', signatures: ['LISTAGG (VARCHAR2, VARCHAR2?) -> VARCHAR2'] },
  {
    signatures: [
      'STDDEV_SAMP VAR_SAMP (Number) -> Number',
      'CORR COVAR_POP COVAR_SAMP REGR_SLOPE REGR_INTERCEPT REGR_R2 REGR_AVGX REGR_AVGY REGR_SXX REGR_SYY REGR_SXY (Number, Number) -> Number',
    ],
  },
];

export const orderedAggregates: readonly RoutineSpec[] = [
  { signatures: ['PERCENTILE_CONT (NUMBER, Number) -> Number', 'PERCENTILE_CONT (NUMBER, Moment) -> Moment'] },
  { result: likeArgument(1), signatures: ['PERCENTILE_DISC (NUMBER, anyelement) -> anyelement'] },
  { nulls: 'never', signatures: ['RANK DENSE_RANK PERCENT_RANK CUME_DIST (any...) -> NUMBER'] },
];

export const windowFunctions: readonly RoutineSpec[] = [
  {
    nulls: 'never',
    signatures: ['ROW_NUMBER RANK DENSE_RANK PERCENT_RANK CUME_DIST () -> NUMBER', 'NTILE (NUMBER) -> NUMBER'],
  },
  {
    result: likeFirst,
    signatures: [
      'LAG LEAD (anyelement, NUMBER?, any?) -> anyelement',
      'FIRST_VALUE LAST_VALUE (anyelement) -> anyelement',
      'NTH_VALUE (anyelement, NUMBER) -> anyelement',
    ],
  },
  { signatures: ['RATIO_TO_REPORT (NUMBER) -> NUMBER'] },
];
