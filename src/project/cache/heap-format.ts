// What the reader and the writer of a heap share.

/** Objects that each process has for itself, and that cells refer to by name. */
export interface Outside {
  readonly values: ReadonlyMap<string, object>;
  nameOfBuiltin(value: Fields): string | undefined;
  valueOf(name: string): unknown;
}

/** Thrown for a value that is no plain data, such as a function. */
export class Unstorable extends Error {}

/**
 * All but strings, finite numbers and booleans is an array that ends in a tag, and `undefined` is JSON's null. An
 * object is its values, and its tag is the number of its list of keys, from 0 up.
 */
export const [ARRAY, NULL, CELL, MAP, SET, BIGINT, NUMBER, OUTSIDE, CATALOG, BRANCH, LIST, LEAF] = [
  -1, -2, -3, -4, -5, -6, -7, -8, -9, -10, -11, -12,
];

/** The keys of an object, in order. */
export type Shape = readonly string[];

export type Fields = Record<string, unknown>;

export interface CellReader {
  read(cell: number): unknown;
}

/** A part of a trie or of a linked list that is still encoded. */
export class Lazy {
  #value: unknown;

  constructor(
    readonly heap: CellReader,
    readonly cell: number,
  ) {}

  protected get target(): unknown {
    this.#value ??= this.heap.read(this.cell);
    return this.#value;
  }
}

export class LazyBranch extends Lazy {
  constructor(
    heap: CellReader,
    cell: number,
    readonly key: number,
    readonly shift: number,
    readonly ways: number,
  ) {
    super(heap, cell);
  }

  get children(): unknown {
    return this.target;
  }
}

export class LazyLeaf extends Lazy {
  readonly children = undefined;

  constructor(
    heap: CellReader,
    cell: number,
    readonly key: number,
  ) {
    super(heap, cell);
  }

  get value(): unknown {
    return this.target;
  }
}

export class LazyList extends Lazy {
  get text(): unknown {
    return (this.target as Fields).text;
  }

  get previous(): unknown {
    return (this.target as Fields).previous;
  }
}
