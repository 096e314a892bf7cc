// Values that a table refuses: NULL or none for a NOT NULL column, and constants that do not fit.

import type { Catalog } from '../../catalog/catalog.js';
import type { Column } from '../../catalog/objects/relation.js';
import type { WriteEvent } from '../../catalog/objects/relation-parts.js';
import type { TypeObject } from '../../catalog/objects/type.js';
import type { Constant, TypedExpr } from '../../catalog/typed/expression.js';
import type { RelationSource, TypedQuery } from '../../catalog/typed/query.js';
import { type Oid, T, type Type } from '../../catalog/typed/type.js';
import type { TypedAssignment, TypedDestination, TypedInsertion, TypedWrite } from '../../catalog/typed/write.js';
import type { Problem } from '../../diagnostics/problem.js';
import { baseType } from '../../types/kinds.js';
import { misfitsDimensions } from '../../types/literals/extensions.js';
import { exceedsModifiers } from '../../types/literals/modifiers.js';
import { misfitsShape } from '../../types/literals/postgis.js';
import { takesShape } from '../../types/shape-modifiers.js';
import { isNullLiteral } from '../builtins.js';
import { columnNumber } from '../proofs/relation.js';
import { type Route, routeOf } from '../write-target.js';
import type { Inspection } from './index.js';
import * as problems from './problems.js';

const INTEGER_BITS: ReadonlyMap<Oid, bigint> = new Map([
  [T.int2, 15n],
  [T.int4, 31n],
  [T.int8, 63n],
]);

export function checkWrittenValues(write: TypedWrite, inspection: Inspection): void {
  const checker = (event: WriteEvent): ValueChecker => new ValueChecker(write.target, event, inspection);
  if (write.kind === 'insert') {
    checker('insert').insertion(write);
    if (write.onConflict?.set) checker('update').assignments(write.onConflict.set);
  } else if (write.kind === 'update') checker('update').assignments(write.set);
  else if (write.kind === 'merge') {
    for (const { action } of write.clauses) {
      if (action.kind === 'insert') checker('insert').insertion(action);
      else if (action.kind === 'update') checker('update').assignments(action.set);
    }
  }
}

class ValueChecker {
  private readonly route: Route;
  private readonly catalog: Catalog;
  /** The numbers of the columns whose NOT NULL is NOT VALID. */
  private declared: readonly number[] | undefined;

  constructor(
    private readonly target: RelationSource,
    private readonly event: WriteEvent,
    private readonly inspection: Inspection,
  ) {
    this.catalog = inspection.catalog;
    this.route = routeOf(this.catalog, target, [event]);
  }

  insertion({ destinations, rows, query }: TypedInsertion): void {
    for (const [at, destination] of destinations.entries()) {
      // One warning for a column is enough, however many rows have the fault.
      rows.some((row) => this.refuses(destination, row[at], query));
    }
    const given = new Set(destinations.map(({ index }) => this.storedColumn(index)));
    for (const index of this.target.columns.keys()) if (this.hasViewDefault(index)) given.add(this.storedColumn(index));
    const { relation, views } = this.route;
    // A view in between may have a default for a column that the outermost one hides.
    if (views.slice(1).some(({ view }) => view.columns.some((column) => column.default))) return;
    const missing = relation.columns.filter((column) => !given.has(column) && this.needsValue(column));
    const names = missing.map((column) => column.name);
    if (names.length > 0) this.inspection.warn(problems.missingRequired(relation, names), this.target.span);
  }

  assignments(set: readonly TypedAssignment[]): void {
    for (const { destinations, values, query } of set) {
      for (const [at, destination] of destinations.entries()) this.refuses(destination, values[at], query);
    }
  }

  private refuses(destination: TypedDestination, written: TypedExpr | undefined, query?: TypedQuery): boolean {
    const value = written && query ? selected(written, query) : written;
    const problem = value && this.problemOf(destination, value);
    if (problem) this.inspection.warn(problem, value.span);
    return problem !== undefined;
  }

  private problemOf({ index, steps, type }: TypedDestination, value: TypedExpr): Problem | undefined {
    const { rules, spell } = this.inspection;
    const { relation } = this.route;
    if (value.kind === 'default' || isNullLiteral(value, rules)) {
      const column = steps.length === 0 ? this.storedColumn(index) : undefined;
      if (!column || column.identity || (column.defaultOnNull && this.event === 'insert')) return undefined;
      if (value.kind !== 'default')
        return this.refusesNull(column) ? problems.nullIntoNotNull(relation, column.name) : undefined;
      const isMissing = this.needsValue(column) && !this.hasViewDefault(index);
      return isMissing ? problems.missingRequired(relation, [column.name]) : undefined;
    }
    const literal = this.route.replacedBy === 'rule' ? undefined : unchangedLiteral(value);
    const cause = literal && misfit(this.catalog, literal, baseType(this.catalog, type));
    if (!cause) return undefined;
    const named = this.catalog.relation(this.target.relation);
    return problems.doesNotFit(named, named.columns[index]?.name ?? '', spell(type), cause);
  }

  /** The table's column behind a column of the target, through any views. */
  private storedColumn(index: number): Column | undefined {
    const { relation, views } = this.route;
    if (views.length === 0 && this.target.columns === relation.columns) return relation.columns[index];
    let number = this.target.columns[index]?.number;
    for (const { query } of views) number = number && columnNumber(query.columns[number - 1]?.expr);
    return relation.columns.find((column) => column.number === number);
  }

  private hasViewDefault(index: number): boolean {
    if (this.route.views.length === 0) return false;
    const [outermost, ...inner] = this.route.views.map(({ view }) => view);
    return !!outermost?.columns[index]?.default || inner.some((view) => view.columns.some((column) => column.default));
  }

  /** A NOT VALID constraint binds new rows too. */
  private refusesNull(column: Column): boolean {
    if (this.route.intercepted || column.generated) return false;
    if (column.notNull || domainsOf(this.catalog, column.type).some((domain) => domain.notNull)) return true;
    this.declared ??= this.catalog
      .owned('constraint', this.route.relation.id)
      .flatMap(({ form, valid, columns }) => (form === 'not null' && !valid ? columns : []));
    return this.declared.includes(column.number);
  }

  private needsValue(column: Column): boolean {
    if (column.identity || (column.default && !isNullLiteral(column.default, this.inspection.rules))) return false;
    return this.refusesNull(column) && !domainsOf(this.catalog, column.type).some((domain) => domain.default);
  }
}

function domainsOf(catalog: Catalog, type: Type): TypeObject[] {
  const object = catalog.type(type.id);
  return object.base ? [object, ...domainsOf(catalog, object.base)] : [];
}

/** The expression of a plain SELECT that a written value stands for. */
function selected(value: TypedExpr, query: TypedQuery): TypedExpr | undefined {
  if (value.kind === 'cast') return selected(value.operand, query);
  return value.kind === 'output' && query.kind === 'select' ? query.columns[value.index]?.expr : undefined;
}

/** The literal that reaches the column as it was written. A cast that was written may cut or round it. */
function unchangedLiteral(value: TypedExpr): Constant | undefined {
  if (value.kind !== 'cast') return value.kind === 'constant' ? value : undefined;
  const keeps = value.context !== 'explicit' || (value.type.id === T.text && value.operand.type.id === T.text);
  return keeps ? unchangedLiteral(value.operand) : undefined;
}

function misfit(catalog: Catalog, { form, value }: Constant, type: Type): Problem | undefined {
  const { modifierReader, element } = catalog.type(type.id);
  if (type.mods && form === 'string' && !element) {
    if (takesShape(modifierReader)) return misfitsShape(value, type.mods);
    if (modifierReader === 'vector_typmod_in' || modifierReader === 'halfvec_typmod_in')
      return misfitsDimensions(value, type.mods);
  }
  const bits = INTEGER_BITS.get(type.id);
  if (bits === undefined) {
    // A number is stored in a string column as PostgreSQL prints it, which only for plain digits is as written.
    const isAsWritten = form === 'string' || form === 'bits' || type.id === T.numeric || /^-?[1-9]\d*$/.test(value);
    return type.mods && isAsWritten ? exceedsModifiers(value, type) : undefined;
  }
  const [, whole, half] = (value.length > 4 && form !== 'string' && /^(-?\d+)(?:\.([5-9])?\d*)?$/.exec(value)) || [];
  if (!whole) return undefined;
  const rounded = BigInt(whole) + (half ? (whole.startsWith('-') ? -1n : 1n) : 0n);
  const [least, most] = [-(1n << bits), (1n << bits) - 1n];
  return rounded < least || rounded > most ? problems.outOfRange(value, least, most) : undefined;
}
