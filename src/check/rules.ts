import type { Catalog } from '../catalog/catalog.js';
import type { CodeBody } from '../catalog/objects/routine.js';
import type { TypedExpr } from '../catalog/typed/expression.js';
import type { Oid, Type } from '../catalog/typed/type.js';
import type { Diagnostic, Problem } from '../diagnostics/problem.js';
import type { Server } from '../server/server.js';
import type { QualifiedName } from '../syntax/ast/common.js';
import type { Call, Expr, Literal } from '../syntax/ast/expression.js';
import type { Statement } from '../syntax/ast/statement.js';
import type { ModifierRule, TypeRules } from '../types/rules.js';
import type { Context } from './context.js';
import type { Answer, BodyReport } from './outcome.js';
import type { Place } from './scope/place.js';
import type { Scope } from './scope/scope.js';

/** The rules of the language on which dialects differ. */
export interface Features {
  /** A table's name is the value of its row; `t.f` can be the call `f(t)`; and `type(x)` can be a cast. */
  readonly rowsAsValues: boolean;
  /** Tables have `ctid`, `xmin` and their kin. */
  readonly systemColumns: boolean;
  /** A condition can be a result column. */
  readonly conditionsAsValues: boolean;
  /** GROUP BY can name a result column, by its alias or position. */
  readonly groupByOutput: boolean;
  /** Grouping by a primary key lets the table's other columns be read. */
  readonly groupByKey: boolean;
  /** The alternatives of CASE, UNION and their kin may be of different categories, if one converts to the other. */
  readonly mixedAlternatives: boolean;
  /** The repeated step of a recursive query may widen the type of a column. */
  readonly looseRecursion: boolean;
  /** A parameter may be left with no type. */
  readonly untypedParameters: boolean;
  /** Of overloads that fit equally well, the one declared first is taken. */
  readonly firstOverloadWins: boolean;
  /** Collations are unknown to us, and so any name is accepted. */
  readonly anyCollation: boolean;
  /** Schemas are users, and the session's own is unknown to us: any qualifier may stand for it. */
  readonly anyOwner: boolean;
  /** Names compare without regard to case, and a result column shows its name as it was written. */
  readonly keepsCase: boolean;
  /** A dotted name can go on into an attribute or method of a column's value. */
  readonly members: boolean;
  /** A function that needs no arguments can be called without parentheses. */
  readonly bareCalls: boolean;
  /** The name of a composite or collection type is a function that builds a value of it. */
  readonly constructors: boolean;
  /** The columns of a function that returns `record` are given by a list after its call. */
  readonly definitionLists: boolean;
  /** An expression in ORDER BY or HAVING can name a result column. */
  readonly outputsInExpressions: boolean;
  /** A constant is a key like any other, but for a position in ORDER BY. */
  readonly constantKeys: boolean;
  /** NULLIF has the type of its first argument as written, and not the one in which the two are compared. */
  readonly plainNullif: boolean;
  /** An aggregate can sum up the groups of another, as in `MAX(AVG(x))`. */
  readonly nestedAggregates: boolean;
  /** An aggregate with OVER can have DISTINCT. */
  readonly distinctInWindows: boolean;
  /** An aggregate with OVER can have WITHIN GROUP. */
  readonly orderInWindows: boolean;
  /** More views can be written to than PostgreSQL allows, by rules that we do not check. */
  readonly looseViewWrites: boolean;
  /** NULLIF converts nothing: its arguments must be of one category. */
  readonly strictNullif?: boolean;
  /** A recursive query may have several repeated steps, and MERGE may read one. */
  readonly repeatedSteps?: boolean;
  /** Two tables in FROM can have one name, as long as nothing is qualified with it. */
  readonly repeatedAliases?: boolean;
  /** `t.column.key` reads the JSON in a string or a large object. */
  readonly dottedJson?: boolean;
  /** The NULLs in the first arms of a chain of set operations take their type from any later one. */
  readonly nullsFollowChain?: boolean;
  /** With DISTINCT, ORDER BY can also have what is worked out from the result columns. */
  readonly distinctOrderDerived?: boolean;
}

/**
 * Works out the type of a built-in's result from its arguments as written. `chosen` is the declared one, made concrete.
 * A warning says that the type cannot be told.
 */
export type ResultRule = (args: readonly TypedExpr[], chosen: Type, catalog: Catalog, place?: Place) => Type | Problem;

/** A dialect's own part in the check of a statement. `next` checks one as PostgreSQL would, after the later rules. */
export type StatementRule = (cx: Context, statement: Statement, next: (statement: Statement) => Answer) => Answer;

/** What the checker needs to know of a dialect, beside what its catalog says. */
export interface CheckRules extends TypeRules {
  /** Other dialects than PostgreSQL's have the default. */
  readonly server: Server;
  readonly features: Features;
  /** What a literal or parameter becomes when nothing gives it a type. */
  readonly untypedAs: Type;
  /** Other names of built-in types. */
  readonly typeAliases: ReadonlyMap<string, Type>;
  /** For the types whose modifiers no `modifierReader` reads. */
  readonly modifiers: ReadonlyMap<Oid, ModifierRule>;
  /** The types of CURRENT_DATE and the other values that are keywords, by their name in lower case. */
  readonly currentValues: ReadonlyMap<string, Type>;
  /** By the id of the routine. An operator goes by its routine's. */
  readonly results: ReadonlyMap<Oid, ResultRule>;
  /** The routines whose arguments of the type `any` are alternatives, so that a parameter there has the result's type. */
  readonly choosers?: ReadonlySet<Oid>;
  /** Those of `currentValues` that differ from row to row, and whether they can be NULL. */
  readonly pseudocolumns?: ReadonlyMap<string, 'never' | 'maybe'>;
  /** Outermost first. */
  readonly statementRules?: readonly StatementRule[];
  /** The type of a literal, where that is not PostgreSQL's. */
  literalType?(literal: Literal, catalog: Catalog): Type | undefined;
  /** The type of some alternatives that were brought to `id`. Without this, modifiers are kept only if all agree. */
  refineCommonType?(id: Oid, alternatives: readonly TypedExpr[], catalog: Catalog): Type;
  /** The name of a result column with no alias. `suggested` is the one that PostgreSQL would take, if any. */
  nameColumn(expr: Expr, suggested: string | undefined, text: string): string;
  /** The command tag of a statement, given PostgreSQL's for what it was lowered to. */
  nameCommand?(tag: string, text: string): string;
  /** Whether a name that we lack may be one of the server's own, so that it is not checked rather than wrong. */
  isUncovered?(what: string, name: QualifiedName, known: () => Iterable<string>): boolean;
  /** A folded name as the catalog's objects were written with it, in a dialect that keeps the case of names. */
  spellName?(catalog: Catalog, name: string): string;
  /** What will fail when a routine in the language `PROCEDURAL` runs on the schema of `cx`. */
  examineBody?(cx: Context, body: CodeBody): BodyReport;
  /** The call of what the dialect resolves by rules of its own, such as a routine of a package. */
  resolveCall?(scope: Scope, call: Call, isProcedure: boolean): TypedExpr | undefined;
  /** Whether a type that has no operators for it is compared by a method of its own. */
  ordersItself?(cx: Context, type: Oid): boolean;
  /** Adds the dialect's own touch to an error: the vendor's number, or the standard's spelling. */
  annotate?(diagnostic: Diagnostic): Diagnostic;
}
