// An expression as a tree, with the type of each node and the reason for it.
import type {
  Constant,
  Conversion,
  OperatorCall,
  ParameterRef,
  RoutineCall,
  TypedExpr,
} from '../../catalog/typed/expression.js';
import { T } from '../../catalog/typed/type.js';
import { operandsOf, subqueryOf } from '../../catalog/typed/walk.js';
import { isPlaced } from '../../diagnostics/span.js';
import { shown } from '../../diagnostics/wording.js';
import { isPolymorphic } from '../../types/kinds.js';
import { printExpr } from '../canonical/index.js';
import { abridged, type Explanation, type Subject } from './explanation.js';
import { resolutionNotes, signature } from './resolution.js';
import { explainStatement } from './statement.js';

const LONGEST_EXCERPT = 48;

/** Why a place wants the type that it gets, as the end of a sentence: "as AND needs a condition". */
export type Demand = string;

export const CONDITION: Demand = 'as a condition is needed here';
export const NO_DEMAND: Demand = 'as nothing asks for another type';

export function explainExpr(expr: TypedExpr, demand: Demand, subject: Subject): Explanation {
  const type = expr.type.id === T.error ? undefined : subject.spell(expr.type);
  if (expr.kind === 'cast') return explainCast(expr, demand, subject);
  // The operator of ANY, NULLIF or IS DISTINCT FROM is no expression of its own.
  const served = expr.kind === 'comparison' ? expr.equals : expr.kind === 'arrayComparison' ? expr.comparison : expr;
  const query = subqueryOf(expr);
  const children = [
    ...abridged(operandsOf(served), (operand, at) =>
      explainExpr(operand, demandOn(served, operand, at, subject), subject),
    ),
    ...(query ? [explainStatement(query, subject)] : []),
  ];
  const list = expr.kind === 'arrayComparison' && expr.fromList ? children[1] : undefined;
  if (list?.kind === 'value')
    children[1] = { ...list, text: 'the list', notes: ['of the common type of all operands'] };
  const kind = expr.kind === 'faulty' ? 'failure' : 'value';
  return { kind, text: excerpt(expr, subject), type, notes: notesOn(served, demand, subject), children };
}

function excerpt(expr: TypedExpr, { text, lookup }: Subject): string {
  if (expr.kind === 'output') return `column ${expr.index + 1} of the query`;
  if (expr.kind === 'caseSubject') return 'the subject of the CASE';
  const isOwnText = text !== undefined && isPlaced(expr.span) && expr.kind !== 'column' && expr.kind !== 'merged';
  const written = isOwnText ? text.slice(expr.span.start, expr.span.end) : printExpr(expr, { lookup, plain: true });
  const characters = [...written.slice(0, 8 * LONGEST_EXCERPT).replace(/\s+/g, ' ')];
  return characters.length > LONGEST_EXCERPT
    ? `${characters.slice(0, LONGEST_EXCERPT - 3).join('')}...`
    : characters.join('');
}

function explainCast(cast: Conversion, demand: Demand, subject: Subject): Explanation {
  const type = subject.spell(cast.type);
  if (cast.context === 'explicit') {
    const isIdle = cast.type.id === cast.operand.type.id;
    const children = [explainExpr(cast.operand, 'as it is cast to that type', subject)];
    return {
      kind: 'value',
      text: excerpt(cast, subject),
      type,
      notes: isIdle ? [] : [method(cast, subject)],
      children,
    };
  }
  return {
    kind: 'cast',
    text: `${cast.context} cast from ${subject.spell(cast.operand.type)}`,
    type,
    notes: [`${method(cast, subject)}, ${demand}`],
    children: [explainExpr(cast.operand, demand, subject)],
  };
}

function method(cast: Conversion, subject: Subject): string {
  if (cast.routine) return `converted by ${signature(cast.routine, subject)}`;
  if (cast.method === 'function') return "converted by the dialect's rules";
  if (cast.method === 'text') return 'converted by way of its text';
  if (cast.method === 'elements') return 'converted element by element';
  if (cast.method === 'row') return 'converted field by field';
  if (subject.lookup.catalog.type(cast.type.id).base) return 'checked against the domain';
  return cast.type.mods ? "fitted to the type's modifiers" : 'the same bytes under another type';
}

function notesOn(expr: TypedExpr, demand: Demand, subject: Subject): string[] {
  switch (expr.kind) {
    case 'constant':
      return [literalNote(expr, demand, subject)];
    case 'parameter':
      return [parameterNote(expr, demand, subject)];
    case 'column': {
      const { source } = expr;
      const table = source.kind === 'relation' ? subject.lookup.catalog.get(source.relation)?.name : source.name;
      return [`a column of ${table ? shown(table) : 'the subquery'}`];
    }
    case 'call':
    case 'operator':
      return [...(expr.resolution ? resolutionNotes(expr.resolution, subject) : []), ...resultNotes(expr, subject)];
    case 'faulty':
      return expr.resolution ? resolutionNotes(expr.resolution, subject) : [];
    case 'case':
    case 'firstOf':
    case 'merged':
      return [
        `the common type of its ${expr.kind === 'case' ? 'results' : expr.kind === 'merged' ? 'sides' : 'arguments'}`,
      ];
    case 'array':
      return ['an array of the common type of its elements'];
    default:
      return [];
  }
}

function literalNote({ form, type, value }: Constant, demand: Demand, subject: Subject): string {
  if (form === 'boolean' || form === 'bits') return `a ${form === 'bits' ? 'bit string' : 'boolean'} literal`;
  if (form === 'decimal' || form === 'integer') {
    if (type.id === T.int4 || type.id === T.int8)
      return `a whole number that fits ${type.id === T.int4 ? 32 : 64} bits`;
    // Oracle has one type for all numbers.
    if (form === 'integer' && value.length < 19) return 'a whole number';
    return 'a number with a point, an exponent or more than 64 bits';
  }
  // Only where strings have a type of their own does one come with its length.
  if (form === 'string' && type.mods && type.id !== T.interval) return 'a string literal, typed by its length';
  const literal = form === 'null' ? 'NULL has no type of its own' : 'a quoted literal has no type of its own';
  return type.id === T.unknown ? literal : `${literal}: read as ${subject.spell(type)}, ${demand}`;
}

function parameterNote({ type, inferred }: ParameterRef, demand: Demand, subject: Subject): string {
  if (type.id === T.unknown) return 'nothing has given it a type yet';
  return inferred
    ? `inferred here to be ${subject.spell(type)}, ${demand}`
    : 'typed by an earlier use, or by its declaration';
}

function resultNotes(call: RoutineCall | OperatorCall, subject: Subject): string[] {
  const { catalog } = subject.lookup;
  const declared =
    call.kind === 'call' ? catalog.routine(call.routine).returns : catalog.operator(call.operator).result;
  return isPolymorphic(declared)
    ? [`it returns ${subject.spell(declared)}, which the arguments make ${subject.spell(call.type)}`]
    : [];
}

function demandOn(parent: TypedExpr, operand: TypedExpr, at: number, subject: Subject): Demand {
  switch (parent.kind) {
    case 'call':
    case 'operator': {
      if (at >= parent.args.length)
        return parent.kind === 'call' && operand === parent.aggregation?.filter ? CONDITION : NO_DEMAND;
      return `to suit ${signature(parent.kind === 'call' ? parent.routine : parent.operator, subject)}`;
    }
    case 'connective':
    case 'test':
      return parent.kind === 'test' && parent.value === 'null' ? NO_DEMAND : CONDITION;
    case 'case':
      if (operand === parent.subject) return NO_DEMAND;
      return parent.branches.some(({ condition }) => condition === operand)
        ? CONDITION
        : "the common type of the CASE's results";
    case 'firstOf':
      return `the common type of ${parent.form.toUpperCase()}'s arguments`;
    case 'merged':
      return "the common type of the join's sides";
    case 'array':
      return "the type of the array's elements";
    case 'subscript':
      return at === 0 ? NO_DEMAND : 'the type of a subscript';
    case 'special':
      return `to suit ${parent.name.toUpperCase()}`;
    default:
      return NO_DEMAND;
  }
}
