// What a name can stand for in the dialects that have objects and packages: an attribute, a method, a constructor, or a
// function with no parentheses.
import { isInput } from '../../catalog/objects/routine.js';
import type { TypedExpr } from '../../catalog/typed/expression.js';
import { plain, T } from '../../catalog/typed/type.js';
import { fail } from '../../diagnostics/problem.js';
import type { Span } from '../../diagnostics/span.js';
import type { Call, ColumnName } from '../../syntax/ast/expression.js';
import { baseType, compositeOf, elementOf } from '../../types/kinds.js';
import { findNamed, mayExistUnseen } from '../names.js';
import { columnIn, findColumn, findTable } from '../scope/resolve.js';
import type { Scope } from '../scope/scope.js';
import { checkCall } from './call.js';
import { convert } from './convert.js';
import { faulty, isFaulty } from './faulty.js';
import { selectField } from './indirection.js';
import { locate } from './locate.js';
import * as problems from './problems/types.js';

/** The categories of types whose values have members: composites, collections, and the likes of xml. */
const WITH_MEMBERS = 'CAU';

/** The column that a dotted name starts with, if its value has members, and the rest of the name. */
function holderOf(scope: Scope, parts: readonly string[], span: Span): [TypedExpr, string[]] | undefined {
  const [first = '', second] = parts;
  const table = findTable(scope, first, undefined, span);
  const column = table ? second && columnIn(scope, table, second, span) : findColumn(scope, first, span);
  if (table?.opaque) return [faulty(scope, span), []];
  // The vendors have strings in the category K, and bytes in Y.
  const categories = table && scope.cx.rules.features.dottedJson ? `${WITH_MEMBERS}KY` : WITH_MEMBERS;
  const hasMembers =
    column && (isFaulty(column) || categories.includes(scope.cx.catalog.type(column.type.id).category));
  return hasMembers ? [column, parts.slice(table ? 2 : 1)] : undefined;
}

function unchecked(scope: Scope, member: string, span: Span): TypedExpr {
  scope.cx.report(problems.memberNotChecked(member), span);
  return faulty(scope, span);
}

/** `t.column.attribute`, or a function that is called without parentheses. Asked of a name that is no column. */
export function memberOrCall(scope: Scope, { parts, span }: ColumnName): TypedExpr | undefined {
  const { cx } = scope;
  const { members, bareCalls } = cx.rules.features;
  const [holder, path = []] = (members && parts.length > 1 && holderOf(scope, parts, span)) || [];
  const property = holder && path.length === 1 ? { name: `.${path[0]}`, qualifiers: [], span } : undefined;
  // A dialect types a property of a built-in type as a function whose name starts with a dot.
  if (property && cx.lookup.all('routine', property.name).length > 0) {
    const value: ColumnName = { kind: 'column', parts: parts.slice(0, -1), star: false, span };
    return checkCall(scope, { kind: 'call', name: property, args: [{ value }], span });
  }
  if (holder) {
    const step = (value: TypedExpr, name: string): TypedExpr =>
      isFaulty(value) || compositeOf(cx.catalog, value.type.id)
        ? selectField(scope, value, name, span)
        : unchecked(scope, name, span);
    return path.reduce(step, holder);
  }
  if (!bareCalls) return undefined;
  const name = { name: parts.at(-1) ?? '', qualifiers: parts.slice(0, -1), span };
  const own = cx.rules.resolveCall?.(scope, { kind: 'call', name, args: [], span }, false);
  if (own) return own;
  const [owner] = name.qualifiers;
  const isCallable = cx.lookup
    .all('routine', name.name)
    .some(
      ({ form, parameters }) => form === 'function' && parameters.filter(isInput).every(({ hasDefault }) => hasDefault),
    );
  if (isCallable && (!owner || cx.lookup.schema(owner)))
    return checkCall(scope, { kind: 'call', name, args: [], span });
  // Any other qualifier is more likely a slip in the name of a table than a package.
  const isPackage = owner && (cx.environment.unseen?.has(owner) || cx.rules.isUncovered?.('package', name, () => []));
  return isPackage && mayExistUnseen(cx, 'function', name) ? faulty(scope, span) : undefined;
}

/** The call of a method, which we do not check. */
export function methodCall(scope: Scope, { name, span }: Call): TypedExpr | undefined {
  const { cx } = scope;
  const [first] = name.qualifiers;
  if (!cx.rules.features.members || !first || first === 'pg_catalog' || cx.lookup.schema(first)) return undefined;
  return holderOf(scope, name.qualifiers, span) && unchecked(scope, name.name, name.span);
}

/** `address('High Street', 5)` or `phones('1', '2')`. */
export function construct(
  scope: Scope,
  { name, args: written, span }: Call,
  args: readonly TypedExpr[],
): TypedExpr | undefined {
  const { cx } = scope;
  const found = cx.rules.features.constructors ? findNamed(cx, 'type', name) : undefined;
  if (!found) return undefined;
  const type = plain(found.id);
  const base = baseType(cx.catalog, type);
  const element = elementOf(cx.catalog, base.id);
  if (!element && compositeOf(cx.catalog, type.id)?.form !== 'composite') return undefined;
  if (cx.environment.unseen?.has(name.name) || written.some((arg) => arg.name))
    return unchecked(scope, name.name, name.span);
  if (!element) return convert(scope, { kind: 'row', fields: args, type: plain(T.record), span }, type, 'assignment');
  const elements = args.map(
    (arg) =>
      convert(scope, arg, { id: element, mods: base.mods }, 'assignment') ??
      fail(problems.wrongOperandType(cx.show(type), cx.show(element), cx.show(arg.type)), locate(scope, arg)),
  );
  return convert(scope, { kind: 'array', elements, type: base, span }, type, 'explicit');
}
