// The bodies of procedures, functions and triggers: what CREATE refuses, and what is only bound when the body runs.
import { TEMPORARY_SCHEMA_NAME } from '../../catalog/lookup.js';
import type { CatalogObject } from '../../catalog/objects/index.js';
import type { CodeBody } from '../../catalog/objects/routine.js';
import { type Field, plain, T } from '../../catalog/typed/type.js';
import { Context } from '../../check/context.js';
import { isQueryOrWrite, splitInto } from '../../check/held-query.js';
import { findRelation } from '../../check/names.js';
import { contentsOf, dropObjects } from '../../check/objects/drop.js';
import type { BodyReport } from '../../check/outcome.js';
import { asWarning } from '../../check/plpgsql/run/problems.js';
import { type BodyRules, BodyWalk, type Checked } from '../../check/procedural/body.js';
import { declaredTwice, undeclaredVariable } from '../../check/procedural/problems.js';
import { addRelation, place } from '../../check/relations/new-relation.js';
import { findType, resolveType } from '../../check/type-name.js';
import { type Diagnostic, fail } from '../../diagnostics/problem.js';
import type { QualifiedName } from '../../syntax/ast/common.js';
import type { BodyStep } from '../../syntax/ast/procedural.js';
import type { Statement } from '../../syntax/ast/statement.js';
import { parseBody } from '../../syntax/dialects/sqlserver/body.js';
import { isModule, type Module } from '../../syntax/dialects/sqlserver/routines.js';
import { nodesIn } from '../../syntax/walk.js';
import { addUnseen, createdName } from '../statements/unseen.js';
import * as problems from './problems.js';

const TRIGGER_TABLES = ['inserted', 'deleted'];
/** The actions that are looked at only when they run. */
const BOUND_LATE: readonly string[] = ['procedureCall', 'useCursor'];
const SIDE_EFFECTS: readonly string[] = ['PRINT', 'RAISERROR', 'THROW'];

export interface ModuleReport {
  /** What keeps SQL Server from making it. */
  readonly errors: readonly Diagnostic[];
  readonly report: BodyReport;
  /** The columns of a table function, where they are known. */
  readonly columns?: readonly Field[] | undefined;
}

function tablesIn(statement: Statement): QualifiedName[] {
  const read = nodesIn(statement, 'table').map(({ name }) => name);
  // The actions of MERGE have these kinds too.
  const writes = nodesIn(statement, 'insert', 'update', 'delete', 'merge').filter((write) => 'table' in write);
  return [...read, ...writes.map(({ table }) => table.name)];
}

/** In a script an undeclared variable is a parameter. In a body it is a mistake. */
function requireDeclared(cx: Context, statement: Statement): void {
  const { declared = new Map() } = cx.environment;
  const own = statement.kind === 'declareVariables' ? statement.variables.map(({ name }) => name) : [];
  const again = own.find(({ text }, at) => declared.has(text) || own.findIndex((other) => other.text === text) < at);
  if (again) fail(declaredTwice(`@${again.text}`), again.span);
  const isDeclared = (name = ''): boolean =>
    declared.has(name) ||
    own.some(({ text }) => text === name) ||
    !!cx.environment.unseen?.has(`@${name}`) ||
    !!findRelation(cx, { name: `@${name}`, qualifiers: [], span: statement.span });
  const [stray] = nodesIn(statement, 'parameter')
    .filter(({ name }) => !isDeclared(name))
    .sort((a, b) => a.span.start - b.span.start);
  if (stray)
    fail(
      undeclaredVariable(
        cx.text.slice(stray.span.start, stray.span.end),
        [...declared.keys()].map((name) => `@${name}`),
      ),
      stray.span,
    );
  const table = tablesIn(statement).find(
    (name) =>
      name.name.startsWith('@') &&
      !findRelation(cx, name) &&
      !declared.has(name.name.slice(1)) &&
      !cx.environment.unseen?.has(name.name),
  );
  if (table) fail(problems.undeclaredTable(table.name), table.span);
}

/** A function may write only to its own table variables, and gives rows only through its result. */
function refuseEffects(walk: BodyWalk, statement: Statement): void {
  const { span } = statement;
  if (statement.kind === 'procedural' && SIDE_EFFECTS.includes(statement.tag))
    walk.refuse(problems.sideEffect(statement.tag), span);
  if (!isQueryOrWrite(statement)) return;
  if (!('table' in statement))
    walk.refuse(splitInto(statement).into ? problems.sideEffect('SELECT INTO') : problems.rowsFromFunction(), span);
  else if (
    !statement.table.name.name.startsWith('@') &&
    !('targetInFrom' in statement) &&
    findRelation(walk.cx, statement.table.name)
  )
    walk.refuse(problems.sideEffect(statement.kind.toUpperCase()), statement.table.span);
}

function lastStatement(steps: readonly BodyStep[]): Statement | undefined {
  const last = steps.at(-1);
  if (last?.kind === 'block') return lastStatement(last.steps);
  return last?.kind === 'statement' ? last.statement : undefined;
}

const isTable = (object: CatalogObject): boolean => object.kind === 'relation' && object.form === 'table';

/** A body sees none of the variables or temporary tables of the session that makes it. */
function ownContext(outer: Context, text: string, { name }: Module): Context {
  const searchPath = [...name.qualifiers.slice(-1), ...outer.environment.searchPath];
  const cx = new Context(
    outer.language,
    { ...outer.environment, searchPath, declared: undefined, transaction: undefined },
    text,
  );
  cx.probe = outer.probe;
  cx.suggests = outer.suggests;
  const temporary = cx.lookup.schema(TEMPORARY_SCHEMA_NAME);
  if (temporary) dropObjects(cx, contentsOf(cx, temporary.id).filter(isTable), 'quietly');
  return cx;
}

function addTriggerTables(cx: Context, { table }: Module, walk: BodyWalk): void {
  const relation = table && findRelation(cx, table);
  if (!relation || !table) {
    if (table) addUnseen(cx, TRIGGER_TABLES);
    return;
  }
  walk.uses.push({ id: relation.id, kind: 'normal' });
  const columns = relation.columns.map(({ name, spelling, type, collation, number, notNull }) => ({
    name,
    spelling,
    type,
    collation,
    number,
    notNull,
  }));
  for (const name of TRIGGER_TABLES)
    addRelation(cx, place(cx, { name, qualifiers: [], span: table.span }, 'temporary'), { form: 'table', columns });
}

function returnsOf(cx: Context, { form, returns }: Module): BodyRules['returns'] {
  if (form === 'procedure') return { type: plain(T.int4), required: false };
  if (form !== 'scalar' || !returns) return undefined;
  return { type: findType(cx, returns) ? resolveType(cx, returns) : plain(T.error), required: true };
}

/**
 * SQL Server binds a query when the routine is made only if all its tables exist then. `changed` has the tables that the
 * body itself defines or alters.
 */
function isBoundAtCreate({ statement, diagnostics }: Checked, changed: ReadonlySet<string>): boolean {
  if (!statement || diagnostics.some(({ name }) => name === 'undefined-variable' || name === 'invalid-body'))
    return true;
  const isBound =
    statement.kind === 'procedural'
      ? !BOUND_LATE.includes(statement.action.kind)
      : isQueryOrWrite(statement) || statement.kind === 'declareVariables';
  const isDeferred = diagnostics.some(
    ({ missing, facts }) =>
      (missing && missing.kind !== 'column' && missing.kind !== 'operator') || facts?.event === 'insert',
  );
  return isBound && !isDeferred && tablesIn(statement).every(({ name }) => !changed.has(name) && !name.startsWith('#'));
}

/** It throws at a syntax error. `text` is the module's statement. */
export function checkModule(outer: Context, text: string, module: Module): ModuleReport | undefined {
  const { form, parameters, resultVariable } = module;
  const steps = parseBody(outer.parser, text, module);
  if (!steps) return undefined;
  const cx = ownContext(outer, text, module);
  const changed = new Set<string>();
  const isFunction = form === 'scalar' || form === 'table';
  const walk: BodyWalk = new BodyWalk(cx, {
    returns: returnsOf(cx, module),
    before(inner, statement) {
      const name = statement.kind === 'alterTable' ? statement.table.name : createdName(statement);
      if (name && !name.name.startsWith('@')) changed.add(name.name);
      if (isFunction) refuseEffects(walk, statement);
      requireDeclared(inner, statement);
    },
    afterFailure: (inner, statement) => addUnseen(inner, [createdName(statement)?.name ?? []].flat()),
  });
  for (const { name, type, span: own } of parameters)
    if (name) walk.run({ kind: 'declareVariables', variables: [{ name, type, span: own }], span: own });
  if (resultVariable) walk.run(resultVariable);
  addTriggerTables(cx, module, walk);
  const last = lastStatement(steps);
  let columns: readonly Field[] | undefined =
    resultVariable?.kind === 'createTable' ? findRelation(cx, resultVariable.name)?.columns : undefined;
  if (form === 'inline' && last) columns = walk.run(last)?.columns;
  else walk.walk(steps);
  if (isFunction && (last?.kind !== 'procedural' || last.action.kind !== 'return'))
    walk.refuse(problems.returnNotLast(), last?.span ?? module.name.span);

  const errorsOf = ({ diagnostics }: Checked): Diagnostic[] =>
    diagnostics.filter(({ severity }) => severity === 'error');
  const errors = walk.checked.filter((each) => form === 'inline' || isBoundAtCreate(each, changed)).flatMap(errorsOf);
  const findings = walk.checked
    .flatMap(({ diagnostics }) => diagnostics)
    .map((found) => asWarning(cx.rules.annotate?.(found) ?? found));
  // What its strings and its calls make is known by name alone.
  const unseen = [...(cx.environment.unseen ?? [])].filter(
    (name) => !outer.environment.unseen?.has(name) && !TRIGGER_TABLES.includes(name),
  );
  return { errors, columns, report: { findings, uses: walk.uses, makes: [...changed, ...unseen] } };
}

/** What will fail when a stored routine runs on the schema of `cx`. */
export function examineBody(cx: Context, { text }: CodeBody): BodyReport {
  const parsed = cx.parser.parse(text);
  const found = parsed.ok && isModule(parsed.value) ? checkModule(cx, text, parsed.value) : undefined;
  return found?.report ?? { findings: [], uses: [], makes: [] };
}
