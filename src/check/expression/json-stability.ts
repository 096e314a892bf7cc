// Whether a SQL/JSON function depends on the session's time zone, which bars it from indexes and generated columns.
import type { TypedExpr } from '../../catalog/typed/expression.js';
import { type Oid, T } from '../../catalog/typed/type.js';

type Zoning = 'zoned' | 'local' | 'either';

const ZONING_OF_TYPE: ReadonlyMap<Oid, Zoning> = new Map([
  [T.date, 'local'],
  [T.time, 'local'],
  [T.timestamp, 'local'],
  [T.timetz, 'zoned'],
  [T.timestamptz, 'zoned'],
]);

/** A method that makes a date or time, with its template; a variable; or a string, which is passed over. */
const DATETIME_ITEM =
  /\.\s*(datetime|date|time(?:stamp)?(?:_tz)?)\s*\(\s*("(?:\\.|[^"\\])*")?|\$(\w+)|"(?:\\.|[^"\\])*"/g;

export function isDatetime(expr: TypedExpr): boolean {
  return ZONING_OF_TYPE.has(expr.type.id);
}

/**
 * A path depends on the time zone if it converts to a fixed type, or compares a value that has a zone with one that may
 * have none. We do not pair up the operands of a path with more than two such values, and take it to be immutable.
 */
export function pathNeedsTimeZone(path: TypedExpr, variables: ReadonlyMap<string, Oid>): boolean {
  if (path.kind === 'cast') return pathNeedsTimeZone(path.operand, variables);
  if (path.kind !== 'constant') return true;
  const zonings: Zoning[] = [];
  for (const [, method, template, variable] of path.value.matchAll(DATETIME_ITEM)) {
    if (method && method !== 'datetime') return true;
    const written = template === undefined ? 'either' : /TZ|OF/i.test(template) ? 'zoned' : 'local';
    const zoning = method ? written : ZONING_OF_TYPE.get(variables.get(variable ?? '') ?? T.error);
    if (zoning) zonings.push(zoning);
  }
  return zonings.length === 2 && /[<>=]/.test(path.value) && (zonings[0] !== zonings[1] || zonings[0] === 'either');
}
