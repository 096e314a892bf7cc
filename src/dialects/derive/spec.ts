// A dialect as it is written down: what it adds to, or changes in, the one that it starts from.
import type { AnalysisRules, NullBehavior } from '../../analysis/rules.js';
import type { CastContext } from '../../catalog/typed/expression.js';
import type { Oid } from '../../catalog/typed/type.js';
import type { CheckRules, Features, ResultRule } from '../../check/rules.js';
import type { SyntaxRules } from '../../syntax/rules.js';
import type { ModifierRule } from '../../types/rules.js';

export interface TypeSpec {
  readonly name: string;
  /** The id in `T` of the role that it plays for the checker, if any. */
  readonly role?: Oid;
  /** Types of one category can be the alternatives of a CASE. */
  readonly category: 'number' | 'string' | 'binary' | 'datetime' | 'interval' | 'boolean' | 'other';
  readonly modifiers?: ModifierRule;
  /** How it is shown, where that is not its name and then its modifiers. Each `(#)` takes one modifier. */
  readonly spelling?: string | ((mods: readonly number[]) => string);
  /** Its values can be neither sorted nor grouped. */
  readonly incomparable?: boolean;
  /** No name finds it. */
  readonly hidden?: boolean;
}

/**
 * Built-ins that behave alike. A signature is `name name ... (type, type?, type...) -> type`, where `?` marks an
 * argument that may be left out and `...` any number of them. A name of `groups` stands for each of its types in turn.
 */
export interface RoutineSpec {
  readonly signatures: readonly string[];
  /** When they give NULL. Without this, they may at any time. */
  readonly nulls?: NullBehavior;
  readonly result?: ResultRule;
  /** The same arguments can give another result. */
  readonly volatile?: boolean;
  /** They give any number of rows. */
  readonly set?: boolean;
  /** The result is one of the arguments, so a parameter among them has its type. */
  readonly chooses?: boolean;
}

export type CastSpec = readonly [from: string, to: string, context: CastContext];

export interface DialectSpec {
  readonly name: string;
  readonly syntax?: SyntaxRules;
  /** The name of the schema that holds the built-ins. */
  readonly systemSchema?: string;
  /** Schemas that exist from the start. */
  readonly schemas?: readonly string[];
  readonly searchPath?: readonly string[];
  /** With `ranked`, from the highest precedence to the lowest. */
  readonly types?: readonly TypeSpec[];
  readonly ranked?: boolean;
  /** Each type has a type of arrays. */
  readonly arrays?: boolean;
  /** Another name, and the type that it stands for, perhaps with modifiers. */
  readonly typeAliases?: Readonly<Record<string, string>>;
  /** Names for lists of types, for use in casts and signatures. */
  readonly groups?: Readonly<Record<string, readonly string[]>>;
  /** Where two speak of one pair of types, the later holds. */
  readonly casts?: readonly CastSpec[];
  readonly operators?: readonly RoutineSpec[];
  readonly functions?: readonly RoutineSpec[];
  readonly aggregates?: readonly RoutineSpec[];
  /** Aggregates with WITHIN GROUP, whose last parameter is the sort key; with `any...`, a value and a key for each. */
  readonly orderedAggregates?: readonly RoutineSpec[];
  readonly windowFunctions?: readonly RoutineSpec[];
  /** Tables that exist from the start, each with the types of its columns. */
  readonly tables?: Readonly<Record<string, Readonly<Record<string, string>>>>;
  /** Tables of one row, each with its strings by the names of their columns. */
  readonly constantTables?: Readonly<Record<string, Readonly<Record<string, string>>>>;
  readonly currentValues?: Readonly<Record<string, string>>;
  readonly untypedAs?: string;
  readonly features?: Partial<Features>;
  readonly emptyStringIsNull?: boolean;
  /** The casts that can make NULL of a value, as `from::to`. */
  readonly castsMayGiveNull?: readonly string[];
  readonly spelling?: AnalysisRules['spelling'];
  readonly hooks?: Partial<
    Pick<
      CheckRules,
      | 'literalType'
      | 'ordersItself'
      | 'refineCommonType'
      | 'nameColumn'
      | 'isUncovered'
      | 'spellName'
      | 'annotate'
      | 'examineBody'
      | 'resolveCall'
      | 'statementRules'
      | 'pseudocolumns'
      | 'arraySuffix'
    >
  >;
}

/** Shorthand for built-ins that give NULL only for a NULL argument. */
export function strict(result: ResultRule | undefined, ...signatures: string[]): RoutineSpec {
  return { nulls: 'if an argument is', signatures, ...(result && { result }) };
}

export function words(text: string): string[] {
  return text.trim().split(/\s+/);
}
