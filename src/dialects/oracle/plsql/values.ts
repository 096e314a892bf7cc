// Variables in expressions, with their fields and elements.
import { isInput, type Member, type ValueType } from '../../../catalog/objects/routine.js';
import type { TypedExpr } from '../../../catalog/typed/expression.js';
import { type Field, plain, T } from '../../../catalog/typed/type.js';
import type { Context } from '../../../check/context.js';
import { memberNotChecked } from '../../../check/expression/problems/types.js';
import type { Variables } from '../../../check/scope/variables.js';
import { fail, notChecked } from '../../../diagnostics/problem.js';
import type { Span } from '../../../diagnostics/span.js';
import { nearestNames } from '../../../diagnostics/wording.js';
import { nodesIn, objectsIn } from '../../../syntax/walk.js';
import { baseType, compositeOf, elementOf } from '../../../types/kinds.js';
import { methodsOf } from './methods.js';
import { type Block, blocksAround, findMember, findPackage, methodsName, OPAQUE } from './names.js';
import * as problems from './problems.js';
import { suppliedRoutines } from './supplied.js';

const PSEUDOCOLUMNS = ['ROWID', 'OBJECT_VALUE'];
const SHORTEST_PACKAGE = 3;
const COLLECTION_METHODS = new Map<string, ValueType>([
  ['COUNT', plain(T.numeric)],
  ['LIMIT', plain(T.numeric)],
  ['EXISTS', plain(T.bool)],
  ...['FIRST', 'LAST', 'NEXT', 'PRIOR', 'DELETE', 'EXTEND', 'TRIM'].map((name) => [name, OPAQUE] as const),
]);

export function recordOf(columns: readonly Field[]): ValueType {
  return {
    id: T.record,
    fields: columns.map(({ name, type }) => ({ name, type: type.id === T.unknown ? OPAQUE : type })),
  };
}

export function elementType({ catalog }: Context, type: ValueType): ValueType | undefined {
  if (type.id === T.error) return type.element;
  const element = elementOf(catalog, baseType(catalog, type).id);
  return element ? plain(element) : undefined;
}

/** Undefined unless it is an object type whose methods we know. */
export function methodsIn(cx: Context, { id }: ValueType): ReadonlyMap<string, Member> | undefined {
  const type = compositeOf(cx.catalog, id);
  return type && methodsOf(cx, type);
}

/** The result of the one among some functions that needs no arguments. */
function bareResult({ catalog }: Context, ids: readonly number[]): ValueType {
  const routines = ids.map((id) => catalog.routine(id));
  return (
    routines.find(({ parameters }) => parameters.filter(isInput).every((each) => each.hasDefault))?.result ?? OPAQUE
  );
}

/** The type of `holder.name`. */
export function memberType(cx: Context, holder: ValueType, name: string, span: Span): ValueType {
  if (elementType(cx, holder))
    return (
      COLLECTION_METHODS.get(name) ?? fail(problems.noMember('a collection', name, COLLECTION_METHODS.keys()), span)
    );
  const fields = holder.fields ?? compositeOf(cx.catalog, holder.id)?.columns;
  const field = fields?.find((each) => each.name === name);
  if (field) return field.type;
  if (holder.id === T.error || PSEUDOCOLUMNS.includes(name)) return OPAQUE;
  if (holder.fields)
    fail(
      problems.noMember(
        'this record',
        name,
        holder.fields.map((each) => each.name),
      ),
      span,
    );
  const methods = methodsIn(cx, holder);
  const method = methods?.get(name);
  if (method?.kind === 'routines') return bareResult(cx, method.ids);
  if (methods && fields)
    fail(problems.noMember(cx.show(holder), name, [...fields.map((each) => each.name), ...methods.keys()]), span);
  cx.report(memberNotChecked(name), span);
  return OPAQUE;
}

/** Of a member that stands with no arguments. Undefined where that is a call to resolve. */
export function typeOfMember(member: Member): ValueType | undefined {
  return member.kind === 'routines' ? undefined : member.type;
}

export function variable(name: string, type: ValueType, span: Span): TypedExpr {
  return { kind: 'variable', name, type, span };
}

/** The names in reach of one statement of a block. A column hides a variable. */
export class BlockVariables implements Variables {
  constructor(
    private readonly cx: Context,
    readonly block: Block,
    private readonly statement: object,
  ) {}

  names(): string[] {
    return [...blocksAround(this.block)].flatMap(({ members }) => [...members.keys()]);
  }

  resolve(parts: readonly string[], span: Span, column: TypedExpr | undefined): ReturnType<Variables['resolve']> {
    const type = column ? undefined : this.typeOf(parts, span);
    return type && { expr: variable(parts.join('.'), type, span), used: parts.length };
  }

  private typeOf(parts: readonly string[], span: Span): ValueType | undefined {
    const { cx } = this;
    const found = findMember(cx, this.block, parts, span);
    if (!found) return this.ofUndeclared(parts, span);
    const { member, used } = found;
    const [row = '', column = ''] = parts;
    const columns =
      row.startsWith(':') && member.kind === 'value' ? member.type.fields?.map(({ name }) => name) : undefined;
    if (columns && column && ![...columns, ...PSEUDOCOLUMNS].includes(column))
      fail(problems.noColumnInRow(row, column, columns), span);
    const isAlias = parts.length > 1 && used === 1 && this.tableNames().includes(parts[0] ?? '');
    const own = member.kind === 'routines' && used < parts.length ? bareResult(cx, member.ids) : typeOfMember(member);
    if (!own || (isAlias && !own.fields && own.id !== T.error && !compositeOf(cx.catalog, own.id))) return undefined;
    return parts.slice(used).reduce((holder, name) => memberType(cx, holder, name, span), own);
  }

  private ofUndeclared(parts: readonly string[], span: Span): ValueType | undefined {
    const { cx } = this;
    const [first = ''] = parts;
    if (first.startsWith(':')) {
      const trigger = [...blocksAround(this.block)].find(({ name }) => name === TRIGGER_ROWS);
      return trigger ? fail(problems.noRow(first, trigger.members.size > 0), span) : OPAQUE;
    }
    if (parts.length === 1) {
      // The attributes of an event start with ORA_.
      if (!first.startsWith('ORA_') && !cx.environment.unseen?.has(first)) return undefined;
      cx.report(notChecked(first), span);
      return OPAQUE;
    }
    // A call with no parentheses.
    const isStatic = parts.length === 2 && findPackage(cx, methodsName(first));
    if (isStatic || suppliedRoutines(cx, parts).length > 0) return undefined;
    const tables = this.tableNames();
    const isKnown = parts.some((part, at) => at < parts.length - 1 && tables.includes(part)) || cx.lookup.schema(first);
    const isSlip = (tables.length > 0 && first.length < SHORTEST_PACKAGE) || nearestNames(first, tables).length > 0;
    if (first !== 'SYS' && (isKnown || isSlip)) return undefined;
    cx.report(problems.unknownPackage(first === 'SYS' ? (parts[1] ?? first) : first), span);
    return OPAQUE;
  }

  /** What can qualify a column somewhere in the statement. */
  private tableNames(): string[] {
    const { statement } = this;
    const writes = nodesIn(statement, 'insert', 'update', 'delete', 'merge').filter((write) => 'table' in write);
    const aliases = objectsIn(statement).flatMap((node) => ('columns' in node && 'name' in node ? node.name : []));
    return [
      ...nodesIn(statement, 'table').map(({ name }) => name.name),
      ...writes.flatMap(({ table, alias }) => [table.name.name, ...(alias ? [alias.text] : [])]),
      ...aliases.filter((name) => typeof name === 'string'),
    ];
  }
}

/** The name of the block that holds `:OLD` and `:NEW`. No identifier can be written so. */
export const TRIGGER_ROWS = '"rows"';
