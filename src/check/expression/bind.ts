import type { Oid } from '../../catalog/typed/type.js';
import { fail } from '../../diagnostics/problem.js';
import type { Span } from '../../diagnostics/span.js';
import { type Binding, bindPolymorphic } from '../../types/polymorphism.js';
import { noArrayType } from '../problems.js';
import type { Scope } from '../scope/scope.js';
import * as problems from './problems/calls.js';

/** The concrete types of a chosen routine's or operator's parameters and result. */
export function bindArguments(
  { cx }: Scope,
  actual: readonly Oid[],
  declared: readonly Oid[],
  result: Oid,
  span: Span,
): Extract<Binding, { ok: true }> {
  const binding = bindPolymorphic(cx.catalog, actual, declared, result);
  if (binding.ok) return binding;
  const type = cx.show(binding.type);
  if (binding.reason === 'no array') fail(noArrayType(type), span);
  return fail(
    binding.reason === 'undetermined' ? problems.polymorphicUndetermined(type) : problems.polymorphicInconsistent(type),
    span,
  );
}
