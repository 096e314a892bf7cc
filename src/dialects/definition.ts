// A dialect as a user of the library writes it: plain data. It imports nothing, so that the package's types stand alone.

export interface TypeDefinition {
  readonly name: string;
  /** `other` by default. Types of one category can be the alternatives of a CASE, given casts between them. */
  readonly category?: 'number' | 'string' | 'binary' | 'datetime' | 'interval' | 'boolean' | 'other' | undefined;
  /** False for a type that has no `=` and `<`, and so cannot be sorted or grouped. */
  readonly comparable?: boolean | undefined;
}

export interface CastDefinition {
  readonly from: string;
  readonly to: string;
  /** Where the cast is made without being written. `explicit`, the default, is nowhere. */
  readonly context?: 'implicit' | 'assignment' | 'explicit' | undefined;
}

export interface RoutineDefinition {
  /** As in `geohash(point, int?) -> text`. `?` marks an argument that may be left out, and `...` any number of them. */
  readonly signature: string;
  /** When the result is NULL. Without this, it may be at any time. */
  readonly nulls?: 'never' | 'if an argument is' | 'if the first is' | 'if all are' | undefined;
  /** The same arguments can give another result. */
  readonly volatile?: boolean | undefined;
}

export interface DialectOptions {
  /** A condition can be a result column. */
  readonly conditionsAsValues?: boolean | undefined;
  /** GROUP BY can name a result column. */
  readonly groupByOutput?: boolean | undefined;
  /** Grouping by a primary key lets the table's other columns be read. */
  readonly groupByKey?: boolean | undefined;
  /** An expression in ORDER BY or HAVING can name a result column. */
  readonly outputsInExpressions?: boolean | undefined;
  /** An aggregate with OVER can have DISTINCT. */
  readonly distinctInWindows?: boolean | undefined;
  /** A parameter may be left with no type. */
  readonly untypedParameters?: boolean | undefined;
  /** Any name is accepted for a collation. */
  readonly anyCollation?: boolean | undefined;
  /** The literal `''` is NULL. */
  readonly emptyStringIsNull?: boolean | undefined;
}

/** What a dialect adds to, or changes in, the one that it starts from. Names are folded as that one folds them. */
export interface DialectDefinition {
  readonly name: string;
  /** `postgres` by default. It gives the grammar, and all that the definition does not change. */
  readonly base?: string | undefined;
  readonly types?: readonly TypeDefinition[] | undefined;
  /** Other names of types, which may carry modifiers: `{ money2: 'numeric(19,2)' }`. */
  readonly typeAliases?: Readonly<Record<string, string>> | undefined;
  readonly casts?: readonly CastDefinition[] | undefined;
  readonly functions?: readonly RoutineDefinition[] | undefined;
  readonly aggregates?: readonly RoutineDefinition[] | undefined;
  /** The name in a signature is the operator's symbol, which the base's grammar must be able to read. */
  readonly operators?: readonly RoutineDefinition[] | undefined;
  /** Built-in tables, each with the types of its columns. */
  readonly tables?: Readonly<Record<string, Readonly<Record<string, string>>>> | undefined;
  readonly options?: DialectOptions | undefined;
}
