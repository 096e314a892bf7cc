// Whether a routine may tell what exists, or which server this is.
import { isBuiltin } from '../../../catalog/catalog.js';
import type { Lookup } from '../../../catalog/lookup.js';
import { memoize } from '../../../catalog/memoize.js';
import type { CodeBody, Routine } from '../../../catalog/objects/routine.js';
import { type Oid, SYSTEM_SCHEMA } from '../../../catalog/typed/type.js';
import { type Visitor, walkExpr, walkStatement } from '../../../catalog/typed/walk.js';
import type { QualifiedName } from '../../../syntax/ast/common.js';
import type { Handler } from '../../../syntax/plpgsql/ast.js';
import { nodesIn } from '../../../syntax/walk.js';
import type { Context } from '../../context.js';
import { parsedBodyOf } from '../compile.js';

/** What a body names, each name once. */
interface Mentions {
  /** It reads the catalog whatever the names stand for, or we cannot read it. */
  readonly always: boolean;
  readonly tables: readonly QualifiedName[];
  readonly calls: readonly QualifiedName[];
}

/** Each caller of a routine asks about it, on every check. */
const mentionsByBody = new WeakMap<CodeBody, Mentions>();

const BUILT_IN = ['current_setting', 'pg_typeof', 'version'];

/** Whether a handler catches the errors for what is missing, or is there already. */
export function catchesMissing({ conditions }: Handler): boolean {
  return conditions.some(({ text }) => ['undefined_', 'duplicate_', '42'].some((start) => text.startsWith(start)));
}

export function catchesOnlyMissing(handler: Handler): boolean {
  return handler.conditions.every((condition) => catchesMissing({ ...handler, conditions: [condition] }));
}

/** The names in a body mean the same while the catalog and the search path do. */
const answers = new WeakMap<Lookup, Map<Oid, boolean>>();

/** A user's routine goes by what its body does, whatever its name. */
export function readsCatalog(cx: Context, routine: Routine): boolean {
  const known = memoize(answers, cx.lookup, () => new Map());
  const answer = known.get(routine.id) ?? reaches(cx, routine, new Set());
  known.set(routine.id, answer);
  return answer;
}

function reaches(cx: Context, routine: Routine, seen: Set<Oid>): boolean {
  const { id, name, body } = routine;
  if (isBuiltin(id)) return name.startsWith('to_reg') || BUILT_IN.includes(name);
  // An extension's bodies are not known, but one such as postgis_version() tells of the server.
  if (routine.extension) return name.endsWith('version');
  if (!body || seen.has(id)) return false;
  seen.add(id);
  const asks = (called: Routine): boolean => reaches(cx, called, seen);
  if (body.kind === 'code') {
    const mentions = mentionsByBody.get(body) ?? mentionsIn(cx, routine.language, body);
    mentionsByBody.set(body, mentions);
    return mentionsCatalog(cx, mentions, asks);
  }
  let found = false;
  const visitor: Visitor = {
    source(source) {
      found ||= source.kind === 'relation' && isBuiltin(source.relation);
    },
    expr(expr) {
      found ||= expr.kind === 'call' && asks(cx.catalog.routine(expr.routine));
      return !found;
    },
  };
  for (const step of body.steps) {
    if (step.kind === 'return') walkExpr(step.expr, visitor);
    else walkStatement(step.tree, visitor);
  }
  return found;
}

function distinctNames(nodes: readonly { readonly name: QualifiedName }[]): QualifiedName[] {
  return [...new Map(nodes.map(({ name }) => [[...name.qualifiers, name.name].join('.'), name])).values()];
}

function mentionsIn(cx: Context, language: Routine['language'], body: CodeBody): Mentions {
  const parsed = language === 'sql' ? cx.parser.parseStatements(body.text) : undefined;
  const tree = language === 'plpgsql' ? parsedBodyOf(cx, body).body : parsed?.ok ? parsed.value : undefined;
  if (!tree) return { always: true, tables: [], calls: [] };
  const nodes = nodesIn(tree, 'table', 'call', 'cast', 'block', 'execute');
  const always = nodes.some((node) => {
    if (node.kind === 'block') return node.handlers.some(catchesMissing);
    if (node.kind !== 'cast') return node.kind === 'execute';
    return cx.lookup.first('routine', `to_${node.type.name.name}`, SYSTEM_SCHEMA)?.name.startsWith('to_reg');
  });
  const tables = distinctNames(nodes.filter((node) => node.kind === 'table'));
  return { always, tables, calls: distinctNames(nodes.filter((node) => node.kind === 'call')) };
}

function mentionsCatalog(
  { lookup }: Context,
  { always, tables, calls }: Mentions,
  asks: (called: Routine) => boolean,
): boolean {
  const schemaOf = ({ qualifiers }: QualifiedName): Oid | undefined => lookup.schema(qualifiers.at(-1) ?? '')?.id;
  return (
    always ||
    tables.some((name) => lookup.all('relation', name.name, schemaOf(name)).some(({ id }) => isBuiltin(id))) ||
    calls.some((name) => lookup.all('routine', name.name, schemaOf(name)).some(asks))
  );
}
