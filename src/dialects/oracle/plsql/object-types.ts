// What CREATE TYPE and DROP TYPE do to a type's methods, and to the types that are built on it.
import type { Routine } from '../../../catalog/objects/routine.js';
import type { Context } from '../../../check/context.js';
import { findNamed, findRelation } from '../../../check/names.js';
import { isWaiting } from '../../../check/plpgsql/run/problems.js';
import type { StatementRule } from '../../../check/rules.js';
import type { QualifiedName } from '../../../syntax/ast/common.js';
import { isTypeDefinition } from '../../../syntax/dialects/oracle/statements.js';
import { createdName, removeUnseen } from '../../statements/unseen.js';
import { newRoutine } from './blocks.js';
import { compileMethods } from './compile.js';
import { findPackage, methodsName } from './names.js';
import { dropQuietly, storeMembers, typesUsedBy } from './stored.js';

function dropMethods(cx: Context, { name }: QualifiedName): void {
  const holder = findPackage(cx, methodsName(name));
  if (holder) dropQuietly(cx, [holder.id]);
  removeUnseen(cx, [methodsName(name)]);
}

/** With FORCE, Oracle compiles the types on it again when they are used. To us they go on by name alone. */
function releaseTypes(cx: Context, name: QualifiedName): void {
  const type = findNamed(cx, 'type', name);
  if (type && type.form !== 'shell') dropQuietly(cx, [type.id], type.name);
}

/** A unit whose heading names a type does not keep that from being dropped. */
function releaseUnits(cx: Context, { id, name }: { readonly id: number; readonly name: string }): void {
  dropQuietly(
    cx,
    cx.catalog.dependents(id).flatMap((each) => (each.kind === 'routine' ? each.id : [])),
    name,
  );
}

function isRepeated(cx: Context, name: QualifiedName): boolean {
  for (let each = cx.environment.definition; each; each = each.previous) {
    if (each.text === cx.text) return !!findNamed(cx, 'type', name);
    const earlier = each.text.toUpperCase().includes(name.name) ? cx.parser.parse(each.text) : undefined;
    if (earlier?.ok && createdName(earlier.value)?.name === name.name) break;
  }
  return false;
}

export const objectTypes: StatementRule = (cx, statement, next) => {
  const [dropped] = statement.kind === 'drop' && statement.objectKind === 'type' ? statement.objects : [];
  if (statement.kind === 'drop' && dropped && 'type' in dropped) {
    const type = findNamed(cx, 'type', dropped.type.name);
    dropMethods(cx, dropped.type.name);
    if (!type) return next(statement);
    if (statement.behavior !== 'cascade') {
      releaseUnits(cx, type);
      return next(statement);
    }
    dropQuietly(cx, [type.id], type.name);
    return {};
  }
  const name = createdName(statement);
  if (!name || !isTypeDefinition(statement)) return next(statement);
  if (statement.replaces) {
    // The same text again changes nothing, whatever is built on the type.
    if (isRepeated(cx, name)) return {};
    dropMethods(cx, name);
    if (statement.force) releaseTypes(cx, name);
  }
  const answer = next(statement);
  const type = cx.failed || statement.methods.length === 0 ? undefined : findRelation(cx, name);
  if (!type) return answer;
  const compiled = compileMethods(cx, type, statement.methods);
  cx.diagnostics.push(...compiled.diagnostics.filter((each) => each.severity === 'error' && !isWaiting(each)));
  if (cx.failed) return answer;
  const holder = cx.put(newRoutine(cx, methodsName(name.name), type.schema, { dependencies: typesUsedBy(compiled) }));
  cx.put<Routine>({ ...holder, members: storeMembers(cx, holder, compiled, undefined) });
  return answer;
};
