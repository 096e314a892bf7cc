// The mentions in a body in T-SQL or PL/SQL, from what the checker saw at each of its steps.
import type { TypedExpr } from '../../catalog/typed/expression.js';
import type { Type } from '../../catalog/typed/type.js';
import { type Visitor, walkExpr, walkStatement } from '../../catalog/typed/walk.js';
import type { StepSeen } from '../../check/scope/scope.js';
import type { Span } from '../../diagnostics/span.js';
import { stepsOf } from '../vendor-body.js';
import { isName, nameOf, type Word } from '../words.js';
import type { Collector } from './collector.js';
import { TreeMentions } from './in-tree.js';
import { type Local, type Mention, stored, type Target } from './mention.js';

/** What the body itself makes is in no catalog outside it. */
function outside(outer: Collector, inner: Collector, target: Target): Target | undefined {
  if (target.kind !== 'stored' || target.id < outer.catalog.nextId) return target;
  const table = inner.catalog.get(target.id);
  if (table?.kind !== 'relation') return undefined;
  const column = table.columns.find(({ number }) => number === target.column);
  return column
    ? { kind: 'column', name: `${table.name}.${column.name}`, declared: undefined, type: column.type }
    : { kind: 'alias', name: table.name, declared: undefined, columns: table.columns };
}

function addTrees(outer: Collector, { statement, environment, answer }: StepSeen): void {
  const found: Mention[] = [];
  const into = outer.apart(found, environment);
  const trees = new TreeMentions(into, statement);
  trees.addStatement(answer?.tree);
  for (const value of answer?.values ?? []) trees.addExpr(value);
  if (statement?.kind === 'procedural' && statement.action.kind === 'procedureCall' && answer?.calls)
    into.add(into.dottedName(statement.action.name.span).at(-1), stored(answer.calls));
  for (const { span, target } of found) {
    const isAlias = target.kind === 'alias' && (target.relation ?? 0) >= outer.catalog.nextId;
    outer.add(span, isAlias ? { ...target, relation: undefined } : outside(outer, into, target));
  }
}

/** A variable of T-SQL is marked as one, and lasts from where it first stands to the end of the body. */
function addMarked(into: Collector, words: readonly Word[], steps: readonly StepSeen[]): void {
  const declared = steps.at(-1)?.environment.declared;
  const locals = new Map<string, Local>();
  const argumentNames = new Set(
    steps.flatMap(({ statement }) =>
      statement?.kind === 'procedural' && statement.action.kind === 'procedureCall'
        ? statement.action.args.map(({ name }) => name?.span.start)
        : [],
    ),
  );
  for (const word of words.filter(({ text, start }) => text.startsWith('@') && !argumentNames.has(start))) {
    const name = word.text.slice(1).toLowerCase();
    const type = declared?.get(name);
    if (type && !locals.has(name))
      locals.set(name, { kind: 'variable', name: word.text, declared: into.inStatement(word), type });
    into.add(word, locals.get(name));
  }
}

function variablesIn({ answer }: StepSeen): { readonly span: Span; readonly type: Type }[] {
  const found: TypedExpr[] = [];
  const visitor: Visitor = { expr: (expr) => expr.kind !== 'variable' || found.push(expr) < 0 };
  if (answer?.tree) walkStatement(answer.tree, visitor);
  for (const value of answer?.values ?? []) walkExpr(value, visitor);
  return found;
}

/** After these, a name is being declared. */
const BEFORE_DECLARED = ['declare', 'is', 'as', 'for', 'cursor', ';', '(', ','];

/** A variable of PL/SQL is a bare name. Its declaration is the last place before its use that is part of no statement. */
function addBare(into: Collector, words: readonly Word[], steps: readonly StepSeen[]): void {
  const { rules } = into.language.parser;
  const used = new Set(
    steps.flatMap(({ statement, answer }) =>
      [statement ?? [], answer?.values ?? []].flat().flatMap(({ span }) => into.wordsIn(span)),
    ),
  );
  const declarations = words.filter(
    (word, at) => isName(word) && !used.has(word) && BEFORE_DECLARED.includes(words[at - 1]?.text.toLowerCase() ?? ''),
  );
  for (const { span, type } of steps.flatMap(variablesIn)) {
    const [first, ...fields] = into.wordsIn(span);
    if (!first) continue;
    const name = isName(first) ? nameOf(first, rules) : '';
    const declared = declarations.findLast((word) => word.start < span.start && nameOf(word, rules) === name);
    const local: Local = {
      kind: 'variable',
      name: rules.foldName(into.text.slice(span.start, span.end)),
      declared: declared && into.inStatement(declared),
      type,
    };
    into.add(span, local);
    if (fields.length === 0) into.add(declared, local);
  }
}

export function addVendorBody(into: Collector): void {
  const steps = stepsOf(into, into.text);
  if (steps.length === 0) return;
  const words = into.wordsIn({ start: 0, end: into.text.length });
  addMarked(into, words, steps);
  addBare(into, words, steps);
  for (const step of steps) addTrees(into, step);
}
