// Finds the schema, relation or collation that a statement names.
import type { ObjectKind } from '../catalog/objects/index.js';
import type { Relation } from '../catalog/objects/relation.js';
import { DEFAULT_COLLATION, type Oid, T } from '../catalog/typed/type.js';
import { fail } from '../diagnostics/problem.js';
import type { Span } from '../diagnostics/span.js';
import type { QualifiedName } from '../syntax/ast/common.js';
import type { Context } from './context.js';
import * as problems from './problems.js';

/** The columns that every table has, with their types. */
export const SYSTEM_COLUMNS: ReadonlyMap<string, Oid> = new Map([
  ['ctid', T.tid],
  ['xmin', T.xid],
  ['cmin', T.cid],
  ['xmax', T.xid],
  ['cmax', T.cid],
  ['tableoid', T.oid],
]);

/** A locale's name, such as en_US.utf8 or de-DE-x-icu: a server makes collations of those that its system has. */
const LOCALE_NAME = /^([a-z]{2,3}_[A-Z]{2}([.@].*)?|C\.utf-?8|[a-z]{2,3}(-\w+)*-x-icu)$/i;

const KIND_OF_UNSEEN = {
  type: 'type',
  function: 'routine',
  operator: 'operator',
  'sampling method': 'routine',
  table: 'relation',
} as const;

type Unseen = keyof typeof KIND_OF_UNSEEN;

/** The name's schema part. We know no databases, so any name is accepted before it. */
export function schemaName(name: QualifiedName): string | undefined {
  if (name.qualifiers.length > 2) fail(problems.tooManyDots([...name.qualifiers, name.name]), name.span);
  return name.qualifiers.at(-1);
}

/** The schema that a name is qualified with, which must exist; undefined for a bare name. */
export function schemaOf(cx: Context, name: QualifiedName): Oid | undefined {
  const written = schemaName(name);
  if (written === undefined) return undefined;
  const schemas = (): string[] => cx.catalog.list('schema').map((schema) => schema.name);
  return cx.lookup.schema(written)?.id ?? fail(problems.unknownSchema(written, schemas()), name.span);
}

/** What to suggest for a name of this kind that was not found. */
export function alternativesTo(cx: Context, kind: ObjectKind, name: QualifiedName): problems.Alternatives {
  const written = name.qualifiers.at(-1);
  const holders = cx.catalog.list('schema').filter((schema) => cx.catalog.named(kind, schema.id, name.name).length > 0);
  const inReach = cx.lookup.list(kind, written === undefined ? undefined : cx.lookup.schema(written)?.id);
  return {
    names: inReach.filter((object) => object.kind !== 'relation' || !object.index).map((object) => object.name),
    elsewhere: holders.map((schema) => schema.name),
  };
}

/** A missing schema counts as a missing relation. */
export function findRelation(cx: Context, name: QualifiedName): Relation | undefined {
  const written = schemaName(name);
  if (written === undefined) return cx.lookup.first('relation', name.name);
  const schema = cx.lookup.schema(written);
  return schema && cx.lookup.first('relation', name.name, schema.id);
}

/** The relation that a query reads or writes. */
export function relationInQuery(cx: Context, name: QualifiedName): Relation {
  return (
    findRelation(cx, name) ?? fail(problems.unknownRelation(name, alternativesTo(cx, 'relation', name)), name.span)
  );
}

/** The relation that DDL names. Unlike a query, it reports a missing schema as such. */
export function requireRelation(cx: Context, name: QualifiedName): Relation {
  schemaOf(cx, name);
  return relationInQuery(cx, name);
}

export function resolveCollation(cx: Context, name: QualifiedName, span: Span = name.span): Oid {
  const found = cx.lookup.first('collation', name.name, schemaOf(cx, { ...name, span }));
  if (found || cx.rules.features.anyCollation) return found?.id ?? DEFAULT_COLLATION;
  if (!LOCALE_NAME.test(name.name)) {
    fail(problems.unknownCollation(name, alternativesTo(cx, 'collation', name).names), span);
  }
  cx.report(problems.systemCollation(name.name), span);
  return DEFAULT_COLLATION;
}

/**
 * Whether a name that was not found may exist all the same: as a built-in that the dialect's catalog lacks, or in an
 * extension that we do not know. If so, this warns of it.
 */
export function mayExistUnseen(cx: Context, what: Unseen, name: QualifiedName): boolean {
  if (cx.rules.isUncovered?.(what, name, () => alternativesTo(cx, KIND_OF_UNSEEN[what], name).names)) {
    cx.report(problems.uncovered(what, name), name.span);
    return true;
  }
  return what !== 'table' && mayBeFromExtension(cx, what, name);
}

/** Whether a name that was not found may belong to an extension that we do not know. If so, this warns of it. */
export function mayBeFromExtension(cx: Context, what: string, name: QualifiedName): boolean {
  const extension = cx.catalog.list('extension').find(({ known }) => !known);
  if (extension) cx.report(problems.fromUnknownExtension(what, name, extension.name), name.span);
  return extension !== undefined;
}
