// Writes the cells that a heap lacks. It only builds arrays, and leaves their text to `JSON.stringify`, which is quicker.
import { dataOfCatalog } from '../../catalog/store/layered.js';
import {
  ARRAY,
  BIGINT,
  BRANCH,
  CATALOG,
  CELL,
  type CellReader,
  type Fields,
  Lazy,
  LazyBranch,
  LazyLeaf,
  LEAF,
  LIST,
  MAP,
  NULL,
  NUMBER,
  OUTSIDE,
  type Outside,
  SET,
  type Shape,
  Unstorable,
} from './heap-format.js';

/** A branch of a trie with fewer children is decoded with its parent. */
const FEWEST_LAZY = 6;

type Encoded = unknown[];

/** How the objects with one list of keys are written. */
interface Layout {
  readonly tag: number;
  /** A trie's branch and a linked list have a part that is decoded only when it is reached. */
  readonly role: 'branch' | 'list' | undefined;
  /** A built-in object of the catalog has these keys. */
  readonly mayBeBuiltin: boolean;
}

function layoutOf(keys: Shape, tag: number): Layout {
  const has = (...wanted: string[]): boolean => wanted.every((key) => keys.includes(key));
  const role = has('children', 'ways') ? 'branch' : has('text', 'previous') ? 'list' : undefined;
  return { tag, role, mayBeBuiltin: has('id', 'dependencies') };
}

export class Encoder {
  /** What each object was first written as. It moves to a cell of its own if the object is reached again. */
  private readonly written = new Map<object, Encoded>();
  private readonly references = new Map<Encoded, Encoded>();
  private readonly cells: unknown[] = [];
  private readonly shared: [at: number, encoded: Encoded][] = [];
  /** The rest of a list waits its turn, as a long one would overflow the stack. */
  private readonly waiting: [at: number, value: object][] = [];
  private readonly layouts = new Map<string, Layout>();

  /** `shapes` are those of the old cells, and grow by the new. */
  constructor(
    private readonly heap: CellReader,
    private readonly old: ReadonlyMap<unknown, number>,
    private readonly outside: Outside,
    private readonly firstCell: number,
    private readonly shapes: Shape[],
  ) {
    for (const [tag, keys] of shapes.entries()) this.layouts.set(keys.join('\0'), layoutOf(keys, tag));
    for (const [name, value] of outside.values) this.refer(value, [name, OUTSIDE]);
  }

  /** The new cells, with the root last. */
  encode(root: object): string[] {
    const { cells } = this;
    const last = this.object(root);
    // The list grows while it is read.
    for (const [at, value] of this.waiting) cells[at] = this.object(value);
    for (const [at, encoded] of this.shared) cells[at] = encoded.splice(0, encoded.length, this.firstCell + at, CELL);
    return [...cells, last].map((cell) => JSON.stringify(cell));
  }

  private refer(value: object, reference: Encoded): Encoded {
    this.written.set(value, reference);
    this.references.set(reference, reference);
    return reference;
  }

  private again(encoded: Encoded): Encoded {
    let reference = this.references.get(encoded);
    if (!reference) {
      const at = this.cells.push(undefined) - 1;
      this.shared.push([at, encoded]);
      reference = [this.firstCell + at, CELL];
      this.references.set(encoded, reference);
    }
    return reference;
  }

  private object(value: object): Encoded {
    const known = this.written.get(value);
    if (known) return this.again(known);
    const cell = this.firstCell > 0 ? this.old.get(value) : undefined;
    if (cell !== undefined) return this.refer(value, [cell, CELL]);
    if (Array.isArray(value)) return this.list(value, [...value], ARRAY);
    if (Object.getPrototypeOf(value) === Object.prototype) return this.fields(value as Fields);
    if (value instanceof Map) return this.list(value, [...value], MAP);
    if (value instanceof Set) return this.list(value, [...value], SET);
    if (value instanceof Lazy && value.heap === this.heap) {
      if (value instanceof LazyLeaf) return this.list(value, [value.cell, value.key], LEAF);
      if (!(value instanceof LazyBranch)) return this.list(value, [value.cell], LIST);
      return this.list(value, [value.cell, value.key, value.shift, value.ways], BRANCH);
    }
    const data = dataOfCatalog(value);
    if (!data) throw new Unstorable(value.constructor?.name);
    return this.list(value, [data], CATALOG);
  }

  private fields(value: Fields): Encoded {
    const keys = Object.keys(value);
    const name = keys.join('\0');
    let layout = this.layouts.get(name);
    if (!layout) {
      layout = layoutOf(keys, this.shapes.push(keys) - 1);
      this.layouts.set(name, layout);
    }
    const builtin = layout.mayBeBuiltin ? this.outside.nameOfBuiltin(value) : undefined;
    if (builtin !== undefined) return this.refer(value, [builtin, OUTSIDE]);
    if (layout.role === 'branch' && (value.children as unknown[]).length >= FEWEST_LAZY) {
      const cell = this.firstCell + this.cells.push(this.object(value.children as object)) - 1;
      return this.list(value, [cell, value.key, value.shift, value.ways], BRANCH);
    }
    const values = Object.values(value);
    const tail = layout.role === 'list' ? value.previous : undefined;
    if (!tail || tail instanceof Lazy) return this.list(value, values, layout.tag);
    const place = keys.indexOf('previous');
    const at = this.cells.push(undefined) - 1;
    this.waiting.push([at, tail]);
    values[place] = undefined;
    this.list(value, values, layout.tag)[place] = [this.firstCell + at, LIST];
    return values;
  }

  /** Encodes the items in place. */
  private list(owner: object, items: Encoded, tag: number): Encoded {
    this.written.set(owner, items);
    for (let at = 0, { length } = items; at < length; at++) {
      const item = items[at];
      if (typeof item === 'object') items[at] = item === null ? [NULL] : this.object(item);
      else if (typeof item === 'number' && !Number.isFinite(item)) items[at] = [`${item}`, NUMBER];
      else if (typeof item === 'bigint') items[at] = [`${item}`, BIGINT];
      else if (typeof item === 'function') throw new Unstorable('a function');
    }
    items.push(tag);
    return items;
  }
}
