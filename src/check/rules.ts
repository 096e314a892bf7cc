import type { Catalog } from '../catalog/catalog.js';
import type { TypedExpr } from '../catalog/typed/expression.js';
import type { Oid, Type } from '../catalog/typed/type.js';
import type { Diagnostic, Problem } from '../diagnostics/problem.js';
import type { QualifiedName } from '../syntax/ast/common.js';
import type { Expr, Literal } from '../syntax/ast/expression.js';
import type { ModifierRule, TypeRules } from '../types/rules.js';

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
  /** The repeated step of a recursive query may change the length or precision of a column. */
  readonly looseRecursion: boolean;
  /** A parameter may be left with no type. */
  readonly untypedParameters: boolean;
  /** Of overloads that fit equally well, the one declared first is taken. */
  readonly firstOverloadWins: boolean;
  /** Collations are unknown to us, and so any name is accepted. */
  readonly anyCollation: boolean;
}

/** Works out the type of a built-in's result from its arguments as written. `chosen` is the declared one, made concrete. */
export type ResultRule = (args: readonly TypedExpr[], chosen: Type, catalog: Catalog) => Type | Problem;

/** What the checker needs to know of a dialect, beside what its catalog says. */
export interface CheckRules extends TypeRules {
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
  /** The type of a literal, where that is not PostgreSQL's. */
  literalType?(literal: Literal, catalog: Catalog): Type | undefined;
  /** The modifiers of the common type of some alternatives. Without this, they are kept only if all agree. */
  commonModifiers?(id: Oid, alternatives: readonly TypedExpr[], catalog: Catalog): readonly number[] | undefined;
  /** The name of a result column with no alias. `suggested` is the one that PostgreSQL would take, if any. */
  nameColumn(expr: Expr, suggested: string | undefined, text: string): string;
  /** Whether a name that we lack may be one of the server's own, so that it is not checked rather than wrong. */
  isUncovered?(what: string, name: QualifiedName, known: () => Iterable<string>): boolean;
  /** Adds the dialect's own touch to an error: the vendor's number, or the standard's spelling. */
  annotate?(diagnostic: Diagnostic): Diagnostic;
}
