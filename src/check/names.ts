// Finds the schema, relation or collation that a statement names.

import type { Catalog } from '../catalog/catalog.js';
import { isBuiltin } from '../catalog/catalog.js';
import { sortedNames } from '../catalog/near-names.js';
import type { ObjectKind, ObjectOf } from '../catalog/objects/index.js';
import type { Relation } from '../catalog/objects/relation.js';
import { platformHint } from '../catalog/platforms.js';
import { DEFAULT_COLLATION, type Oid, SYSTEM_SCHEMA, T } from '../catalog/typed/type.js';
import { fail } from '../diagnostics/problem.js';
import type { Span } from '../diagnostics/span.js';
import { mostEdits, nearNames } from '../diagnostics/wording.js';
import type { QualifiedName } from '../syntax/ast/common.js';
import type { Context } from './context.js';
import * as problems from './problems.js';
import { mayBeFromExtension } from './unknown-extension.js';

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

/** The lowering qualifies built-ins with PostgreSQL's name for their schema, whatever a dialect calls it. */
export function findSchema(cx: Context, name: string): Oid | undefined {
  if (name === 'pg_catalog') return SYSTEM_SCHEMA;
  return cx.lookup.schema(name)?.id ?? (cx.rules.features.anyOwner ? ownSchema(cx) : undefined);
}

/** The schema of the user whom we do not know. It comes first on the path, until CURRENT_SCHEMA names another. */
function ownSchema(cx: Context): Oid | undefined {
  return cx.lookup.path.find((id) => id !== SYSTEM_SCHEMA && isBuiltin(id));
}

/** The relation or type of that name. A missing schema counts as a missing object. */
export function findNamed<Kind extends ObjectKind>(
  cx: Context,
  kind: Kind,
  name: QualifiedName,
): ObjectOf<Kind> | undefined {
  const written = schemaName(name);
  if (written === undefined) return cx.lookup.first(kind, name.name);
  const found = cx.lookup.first(kind, name.name, findSchema(cx, written) ?? -1);
  return found ?? (cx.rules.features.anyOwner ? cx.lookup.first(kind, name.name, ownSchema(cx) ?? -1) : undefined);
}

/** The schema that a name is qualified with, which must exist; undefined for a bare name. */
export function schemaOf(cx: Context, name: QualifiedName): Oid | undefined {
  const written = schemaName(name);
  if (written === undefined) return undefined;
  return findSchema(cx, written) ?? failOnSchema(cx, written, name.span);
}

export function failOnSchema(cx: Context, name: string, span: Span): never {
  const schemas = cx.catalog.list('schema').map((schema) => schema.name);
  return fail(problems.unknownSchema(name, schemas, hintAtPlatform(cx, name)), span);
}

/** For a name in a schema that is missing, and that a platform has. */
export function hintAtPlatform(cx: Context, schema: string | undefined): string | undefined {
  const mayHavePlatform = cx.language.parser.rules.grammar === 'postgres' && !cx.server.platform;
  return mayHavePlatform && schema !== undefined && !findSchema(cx, schema) ? platformHint(schema) : undefined;
}

/** What to suggest for a name of this kind that was not found. */
export function alternativesTo(cx: Context, kind: ObjectKind, name: QualifiedName): problems.Alternatives {
  if (!cx.suggests) return { names: [], elsewhere: [] };
  const holders = cx.catalog.list('schema').filter((schema) => cx.catalog.named(kind, schema.id, name.name).length > 0);
  return { names: namesNear(cx, kind, name), elsewhere: holders.map((schema) => schema.name) };
}

function namesNear(cx: Context, kind: ObjectKind, name: QualifiedName): string[] {
  const written = name.qualifiers.at(-1);
  const inReach = cx.lookup.schemasFor(kind, written === undefined ? undefined : cx.lookup.schema(written)?.id);
  return inReach.flatMap((schema) => namesNearIn(cx.catalog, kind, schema, name.name));
}

/** The objects that a name may be a misspelling of, in the order of a listing. No others are decoded. */
export function objectsNear<Kind extends ObjectKind>(
  { catalog, lookup, suggests }: Context,
  kind: Kind,
  name: string,
  schema: Oid | undefined,
): ObjectOf<Kind>[] {
  return (suggests ? lookup.schemasFor(kind, schema) : []).flatMap((id) =>
    namesNearIn(catalog, kind, id, name)
      .flatMap((near) => catalog.named(kind, id, near))
      .sort((a, b) => a.id - b.id),
  );
}

/** At least the nearest ones. */
function namesNearIn(catalog: Catalog, kind: ObjectKind, schema: Oid, name: string): string[] {
  // Only the objects of the near names are looked at, as there are thousands of built-in ones to decode.
  const among = (candidates: readonly string[], edits: number): string[] =>
    [...nearNames(name, candidates)].flatMap(([near, distance]) =>
      distance <= edits &&
      catalog.named(kind, schema, near).some((object) => object.kind !== 'relation' || !object.index)
        ? near
        : [],
    );
  const most = mostEdits(name.toLowerCase());
  const sorted = sortedNames(catalog, kind, schema);
  if (!sorted) return among(catalog.names(kind, schema), most);
  for (let edits = 1; edits <= most; edits++) {
    const found = among(sorted.within(name, edits), edits);
    if (found.length > 0) return found;
  }
  return [];
}

export function findRelation(cx: Context, name: QualifiedName): Relation | undefined {
  return findNamed(cx, 'relation', name);
}

/** The relation that a query reads or writes. */
export function relationInQuery(cx: Context, name: QualifiedName): Relation {
  return (
    findRelation(cx, name) ??
    fail(
      problems.unknownRelation(name, alternativesTo(cx, 'relation', name), hintAtPlatform(cx, schemaName(name))),
      name.span,
    )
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

/** Whether a name's qualifier is a package or user that we do not know, so that our routines of that name say nothing. */
export function isElsewhere(cx: Context, { qualifiers }: QualifiedName): boolean {
  const owner = qualifiers.at(-1);
  return cx.rules.features.anyOwner && owner !== undefined && owner !== 'pg_catalog' && !cx.lookup.schema(owner);
}

/**
 * Whether a name that was not found may exist all the same: made by a statement that was not checked, as a built-in
 * that the dialect's catalog lacks, or in an extension that we do not know. If so, this warns of it.
 */
export function mayExistUnseen(cx: Context, what: Unseen, name: QualifiedName): boolean {
  const { unseen } = cx.environment;
  const owner = name.qualifiers.at(-1);
  if (unseen?.has(name.name) || (owner && unseen?.has(owner))) {
    cx.report(problems.unseenObject(name), name.span);
    return true;
  }
  if (isElsewhere(cx, name)) {
    cx.report(problems.ofUnknownOwner(name), name.span);
    return true;
  }
  if (cx.rules.isUncovered?.(what, name, () => namesNear(cx, KIND_OF_UNSEEN[what], name))) {
    cx.report(problems.uncovered(what, name), name.span);
    return true;
  }
  return mayBeFromExtension(cx, what, name);
}

/** A name that was folded to lower case, as it is written at the end of a span. */
export function writtenName(text: string, { start, end }: Span, name: string): string | undefined {
  const at = text.slice(start, end).toLowerCase().lastIndexOf(name);
  return at < 0 ? undefined : text.slice(start + at, start + at + name.length);
}
