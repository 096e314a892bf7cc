// The columns, and parts of columns, that are written to, and the conversion of values to them.
import type { TypedExpr } from '../../catalog/typed/expression.js';
import { T } from '../../catalog/typed/type.js';
import type { TypedDestination, TypedStep } from '../../catalog/typed/write.js';
import { fail } from '../../diagnostics/problem.js';
import { shown } from '../../diagnostics/wording.js';
import type { Destination } from '../../syntax/ast/dml.js';
import { canConvert } from '../../types/conversion.js';
import { compositeOf } from '../../types/kinds.js';
import { collationOf } from '../expression/collation.js';
import { convert } from '../expression/convert.js';
import { faulty } from '../expression/faulty.js';
import { checkSubscripts, groupSteps } from '../expression/indirection.js';
import { locate } from '../expression/locate.js';
import { unknownField } from '../expression/problems/values.js';
import { SYSTEM_COLUMNS } from '../names.js';
import { unknownColumnOf } from '../problems.js';
import { probeColumnOf } from '../scope/resolve.js';
import type { Scope } from '../scope/scope.js';
import * as problems from './problems.js';
import type { Target } from './target.js';

/** The place of a destination's column in the target. */
export function findDestination(
  scope: Scope,
  target: Target,
  { column, steps, span }: Destination,
  updating: boolean,
): number {
  probeColumnOf(scope, target, span);
  const index = target.columns.findIndex(({ name }) => name === column);
  if (index >= 0) return index;
  const names = target.columns.map(({ name }) => name);
  if (
    updating &&
    scope.cx.rules.features.systemColumns &&
    SYSTEM_COLUMNS.has(column) &&
    target.relation.form !== 'view'
  )
    fail(problems.systemColumnWritten(column), span);
  const isQualified = column === target.name && steps[0]?.kind === 'field';
  return fail(
    isQualified ? problems.qualifiedDestination(column) : unknownColumnOf(column, target.relation.name, names),
    span,
  );
}

/** Follows the fields and subscripts after the column's name. */
export function checkDestination(
  scope: Scope,
  target: Target,
  index: number,
  { column, steps: written, span }: Destination,
): TypedDestination {
  const { cx } = scope;
  let type = target.columns[index]?.type ?? { id: T.error };
  const steps: TypedStep[] = [];
  for (const group of groupSteps(written)) {
    if (type.id === T.error) break;
    if (Array.isArray(group)) {
      const { indexes, type: selected } = checkSubscripts(scope, type, group, span);
      steps.push({ kind: 'subscript', indexes });
      type = selected;
      continue;
    }
    if (group.kind === 'star') fail(problems.starInDestination(), span);
    const { columns } =
      compositeOf(cx.catalog, type.id) ?? fail(problems.destinationHasNoFields(column, cx.show(type)), span);
    const field = columns.find(({ name }) => name === group.name);
    if (!field)
      fail(
        unknownField(
          group.name,
          cx.show(type),
          columns.map(({ name }) => name),
        ),
        span,
      );
    steps.push({ kind: 'field', name: field.name });
    type = field.type;
  }
  return { index, steps, type, span };
}

/** Converts a value to what it is written to. */
export function assign(scope: Scope, target: Target, destination: TypedDestination, value: TypedExpr): TypedExpr {
  const { cx } = scope;
  const { type, steps, span } = destination;
  try {
    if (value.kind === 'default') return steps.length > 0 ? fail(problems.defaultForPart(), span) : { ...value, type };
    const converted = convert(scope, value, type, 'assignment');
    if (converted && converted.kind !== 'constant' && value.kind !== 'output') collationOf(cx, converted);
    if (converted) return converted;
    const column = shown(target.columns[destination.index]?.name ?? '');
    const what = steps.length > 0 ? `this part of ${column}` : `the column ${column}`;
    const castable = canConvert(cx.catalog, value.type.id, type.id, 'explicit');
    return fail(
      problems.wrongType(what, cx.show(type), cx.show(value.type), castable),
      steps.length > 0 ? span : locate(scope, value),
    );
  } catch (thrown) {
    scope.recoverFrom(thrown);
    return faulty(scope, value.span, [value]);
  }
}
