import type { Relation } from '../../catalog/objects/relation.js';
import type { TypedExpr } from '../../catalog/typed/expression.js';
import type { TypedCte, TypedWindow } from '../../catalog/typed/query.js';
import type { Field } from '../../catalog/typed/type.js';
import { Refusal } from '../../diagnostics/problem.js';
import type { Span } from '../../diagnostics/span.js';
import type { Subquery, WindowSpec } from '../../syntax/ast/expression.js';
import type { Statement } from '../../syntax/ast/statement.js';
import type { Context } from '../context.js';
import type { Environment } from '../environment.js';
import type { Answer } from '../outcome.js';
import type { Parameters } from './parameters.js';
import type { Place } from './place.js';
import type { Table } from './table.js';
import type { Variables } from './variables.js';

/** What all the query levels of one statement share. */
export interface Shared {
  readonly cx: Context;
  readonly parameters: Parameters;
  readonly variables?: Variables | undefined;
  /** Relations that go by a name of their own here: the transition tables of a trigger. */
  readonly transitionTables?: ReadonlyMap<string, Relation> | undefined;
  /** After an error, checking goes on with a faulty node in its place. */
  readonly recovers: boolean;
  readonly probe?: Probe | undefined;
  /** A scalar subquery lends the name of its column to the result. */
  readonly subqueryNames: Map<Subquery, string>;
  /** The recursive CTEs whose bodies are being checked. */
  readonly unfinishedCtes: Set<TypedCte>;
  /** Something failed or was not checked, so that checks of the whole would only raise follow-up errors. */
  incomplete: boolean;
}

/** Told of each name of a column or table that is looked up, with what is in reach there. It serves completion. */
export interface Probe {
  (span: Span, what: 'column' | 'table' | 'target column', reach: () => Reach): void;
  /** Told of each statement or value in a body of T-SQL or PL/SQL, once it is checked. */
  step?(step: StepSeen): void;
}

export interface StepSeen {
  /** Absent for the value of a declaration. */
  readonly statement: Statement | undefined;
  /** With what the step has declared or made. */
  readonly environment: Environment;
  readonly variables: Variables | undefined;
  readonly answer: Answer | undefined;
}

export interface Reach {
  /** Innermost first. A table's name is empty if it cannot qualify; `bare` says that its columns need no qualifier, and
   * `outer` that it belongs to a query further out. */
  readonly tables: readonly (Pick<Table, 'name' | 'columns' | 'relation'> & {
    readonly bare: boolean;
    readonly outer?: boolean;
  })[];
  readonly ctes: readonly { readonly name: string; readonly columns: readonly Field[] }[];
  /** The result columns, in ORDER BY and the other clauses that can name them. */
  readonly outputs: readonly Field[];
}

/** A table, and the ways in which it can be reached at the moment. */
export interface Entry {
  readonly table: Table;
  /** Its name can qualify a column. */
  readonly named: boolean;
  /** Its columns can stand unqualified. */
  readonly bare: boolean;
  /** Set while FROM is being checked: only a lateral item sees it, and if `barred` must not read it. */
  readonly lateral?: 'open' | 'barred' | undefined;
}

export interface CteEntry {
  readonly cte: TypedCte;
  /** The level of the query that defines it. */
  readonly level: number;
  /** How many of its columns are not from SEARCH or CYCLE. */
  ownWidth: number;
  /** It changes data and has no RETURNING. */
  silent: boolean;
}

/** An OVER clause. Its window is filled in when the other clauses are done, as named windows come last. */
export interface PendingWindow {
  readonly spec: WindowSpec;
  readonly window: { -readonly [Key in keyof TypedWindow]: TypedWindow[Key] };
}

/** One level of a query while it is checked. */
export class Scope {
  readonly level: number;
  readonly cx: Context;
  entries: readonly Entry[] = [];
  /** Every table of this level so far, in reach or not, to explain a name that fails. */
  readonly tables: Table[] = [];
  readonly ctes = new Map<string, CteEntry>();
  /** The CTEs that this level defines further on, for the same purpose. */
  readonly laterCtes = new Set<string>();
  readonly windows: PendingWindow[] = [];
  place: Place = 'select';
  /** The select list, once it is checked. */
  outputs: readonly (Field & { readonly expr: TypedExpr })[] = [];
  /** The FROM item at hand is lateral. */
  seesLateral = false;
  /** The first aggregate that reads this level's rows. */
  firstAggregate: Span | undefined;
  /** The latest call of a set-returning function. */
  lastSetCall: TypedExpr | undefined;
  /** This is the level of the whole statement, whose WITH alone can change data. */
  isStatement = false;
  /** This is the RETURNING of a MERGE. */
  returnsFromMerge = false;

  constructor(
    readonly shared: Shared,
    readonly parent?: Scope,
  ) {
    this.cx = shared.cx;
    this.level = parent ? parent.level + 1 : 0;
  }

  child(): Scope {
    return new Scope(this.shared, this);
  }

  /** This scope or the one around it that has the level. */
  at(level: number): Scope {
    return this.level > level && this.parent ? this.parent.at(level) : this;
  }

  /** Brings a table into reach. */
  add(table: Table, reach: Partial<Omit<Entry, 'table'>> = {}): void {
    if (!this.tables.includes(table)) this.tables.push(table);
    this.entries = [...this.entries, { table, named: true, bare: true, ...reach }];
  }

  /** Runs `check` for an expression that stands in `place`. */
  within<Result>(place: Place, check: () => Result): Result {
    const outer = this.place;
    this.place = place;
    try {
      return check();
    } finally {
      this.place = outer;
    }
  }

  /** Records the error that `thrown` carries, so that checking can go on; anything else is thrown again. */
  recoverFrom(thrown: unknown): void {
    if (!(thrown instanceof Refusal) || !this.shared.recovers) throw thrown;
    this.cx.diagnostics.push(thrown.diagnostic);
    this.shared.incomplete = true;
  }

  /** The result of `check`, or undefined after an error that was recorded. */
  attempt<Result>(check: () => Result): Result | undefined {
    try {
      return check();
    } catch (thrown) {
      this.recoverFrom(thrown);
      return undefined;
    }
  }
}
