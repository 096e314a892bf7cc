import type { CatalogObject } from '../catalog/objects/index.js';
import { fail, Refusal } from '../diagnostics/problem.js';
import type { Span } from '../diagnostics/span.js';
import { SQLSTATE } from '../diagnostics/sqlstate.js';
import type { Drop } from '../syntax/ast/object.js';
import type { ObjectReference } from '../syntax/ast/reference.js';
import type { Context } from './context.js';
import { describeObject } from './ddl/describe.js';
import { requireNamed, unqualified } from './ddl/named.js';
import * as problems from './ddl/problems.js';
import { findRelation, requireRelation, schemaOf } from './names.js';
import { dropObjects } from './objects/drop.js';
import { namesViewRule, resolveObject } from './objects/lookup/resolve.js';
import { refuseSystemRelation } from './relations/find.js';
import * as shared from './relations/problems/general.js';
import { refuseIfReadByCursor } from './state/open-cursors.js';
import { refuseInTransaction } from './state/transaction.js';

const ABSENCES: readonly string[] = [
  SQLSTATE.invalid_schema_name,
  SQLSTATE.undefined_table,
  SQLSTATE.undefined_object,
  SQLSTATE.undefined_function,
];

export function checkDrop(cx: Context, statement: Drop): void {
  const { objectKind, objects, concurrently, behavior } = statement;
  if (concurrently) {
    refuseInTransaction(cx, 'DROP INDEX CONCURRENTLY');
    if (objects.length > 1) fail(problems.notConcurrently('several indexes'), statement.span);
    if (behavior === 'cascade') fail(problems.notConcurrently('with CASCADE'), statement.span);
  }
  if (objectKind === 'database' || objectKind === 'tablespace')
    refuseInTransaction(cx, `DROP ${objectKind.toUpperCase()}`);
  const targets = objects.flatMap((reference) => {
    const object = statement.ifExists ? targetIfAny(cx, reference) : targetOf(cx, reference);
    if (object) checkTarget(cx, statement, object, reference);
    return object ? { id: object.id } : [];
  });
  dropObjects(cx, targets, behavior === 'cascade', objects.length === 1 ? objects[0]?.span : undefined);
}

function targetOf(cx: Context, reference: ObjectReference): CatalogObject | undefined {
  // These two are missed with another SQLSTATE than the other relations.
  if (reference.kind === 'index' || reference.kind === 'foreign table') {
    const { kind, name } = reference;
    const schema = schemaOf(cx, name);
    const others = (): CatalogObject[] =>
      cx.suggests ? cx.lookup.list('relation', schema).filter(({ form }) => form === kind) : [];
    if (!findRelation(cx, name)) fail(problems.noSuchObject(kind, name, others()), name.span);
  }
  if (reference.kind === 'rule' && namesViewRule(cx, reference)) {
    fail(
      problems.partOfAnother('rule "_RETURN"', describeObject(cx, requireRelation(cx, reference.table))),
      reference.span,
    );
  }
  return resolveObject(cx, reference)?.object;
}

/** IF EXISTS also forgives a missing schema, table or argument type, but not a missing access method. */
function targetIfAny(cx: Context, reference: ObjectReference): CatalogObject | undefined {
  if ('method' in reference) requireNamed(cx, 'access method', unqualified(reference.method));
  const [reported, { suggests }] = [cx.diagnostics.length, cx];
  cx.suggests = false;
  try {
    return targetOf(cx, reference);
  } catch (thrown) {
    if (!(thrown instanceof Refusal) || !ABSENCES.includes(thrown.diagnostic.code)) throw thrown;
    cx.report(problems.skipped(thrown.diagnostic.message), reference.span);
    return undefined;
  } finally {
    cx.suggests = suggests;
    // Whether an unknown extension has the name makes no difference here.
    cx.diagnostics.push(...cx.diagnostics.splice(reported).filter(({ missing }) => !missing?.mayBelongTo));
  }
}

function checkTarget(cx: Context, statement: Drop, object: CatalogObject, { span }: ObjectReference): void {
  if (object.kind === 'routine' && object.form === 'aggregate' && statement.objectKind === 'function') {
    fail(problems.wrongKeyword(describeObject(cx, object), 'function', 'aggregate'), span);
  }
  checkLoneDrop(cx, object, span);
  if (object.kind !== 'relation') return;
  refuseIfReadByCursor(cx, object, span);
  const table = object.index && object.owner ? cx.catalog.relation(object.owner) : undefined;
  if (statement.concurrently && table?.partitioning && table.persistence !== 'temporary') {
    fail(problems.notConcurrently('the index of a partitioned table'), span);
  }
}

/** Refuses the objects that DROP cannot take by name, though they go with others. */
export function checkLoneDrop(cx: Context, object: CatalogObject, span: Span): void {
  if (object.kind === 'relation') refuseSystemRelation(object, span);
  const parentId = object.kind === 'relation' ? object.index?.parent : object.kind === 'trigger' && object.parent;
  const parent = parentId ? cx.catalog.get(parentId) : undefined;
  if (parent) fail(shared.partitionCopy(object.kind === 'trigger' ? 'trigger' : 'index', object, parent), span);
}
