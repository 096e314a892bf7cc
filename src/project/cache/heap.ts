// A graph of plain values as numbered cells of JSON, which are decoded only when they are reached.
// What is shared gets a cell of its own, so it is shared again when read. Cells are never changed, only added.
// The last two are the root and the lists of keys.
import { catalogFromData } from '../../catalog/store/layered.js';
import { Encoder } from './heap-encoder.js';
import {
  ARRAY,
  BIGINT,
  BRANCH,
  CELL,
  type Fields,
  LazyBranch,
  LazyLeaf,
  LazyList,
  LEAF,
  LIST,
  MAP,
  NULL,
  NUMBER,
  OUTSIDE,
  type Outside,
  SET,
  type Shape,
} from './heap-format.js';

export class Heap {
  private readonly decoded = new Map<number, unknown>();
  private readonly cells = new Map<unknown, number>();
  /** Where each cell ends in `bytes`. */
  private readonly ends: Uint32Array;
  private readonly bytes: Uint8Array;
  private readonly shapes: readonly Shape[];
  /** A copy of one of these is quicker to make, and to read, than an object that gets its keys one by one. */
  private readonly blanks: Fields[] = [];
  private readonly leafTag: number;
  private readonly decoder = new TextDecoder();

  /** `stored` is what `withRoot` gave. */
  constructor(
    private readonly outside: Outside,
    stored: Uint8Array = new Uint8Array(4),
  ) {
    const count = new DataView(stored.buffer, stored.byteOffset).getUint32(0, true);
    this.ends = new Uint32Array(new Uint8Array(stored.subarray(4, 4 + 4 * count)).buffer);
    this.bytes = stored.subarray(4 + 4 * count);
    this.shapes = count > 0 ? (this.parse(count - 1) as Shape[]) : [];
    this.leafTag = this.shapes.findIndex((keys) => keys.join() === 'key,children,value');
  }

  get root(): unknown {
    return this.read(this.ends.length - 2);
  }

  read(cell: number): unknown {
    if (this.decoded.has(cell)) return this.decoded.get(cell);
    const value = this.decode(this.parse(cell) as unknown[], cell);
    this.decoded.set(cell, value);
    this.cells.set(value, cell);
    return value;
  }

  private parse(cell: number): unknown {
    return JSON.parse(this.decoder.decode(this.bytes.subarray(this.ends[cell - 1] ?? 0, this.ends[cell])));
  }

  private decode(items: unknown[], cell?: number): unknown {
    const tag = items.pop() as number;
    if (tag >= 0) return this.decodeObject(items, tag, cell);
    const first = items[0];
    if (tag === CELL) return this.read(first as number);
    for (let at = 0; at < items.length; at++) {
      const item = items[at];
      if (typeof item === 'object') items[at] = item === null ? undefined : this.decode(item as unknown[]);
    }
    if (tag === ARRAY) return items;
    if (tag === NULL) return null;
    if (tag === BIGINT) return BigInt(first as string);
    if (tag === NUMBER) return Number(first);
    if (tag === OUTSIDE) return this.outside.valueOf(first as string);
    if (tag === LIST) return new LazyList(this, first as number);
    if (tag === LEAF) return new LazyLeaf(this, first as number, items[1] as number);
    if (tag === BRANCH) return new LazyBranch(this, ...(items as [number, number, number, number]));
    if (tag === MAP) return new Map(items as [unknown, unknown][]);
    return tag === SET ? new Set(items) : catalogFromData(items[0], this.outside.valueOf('catalog'));
  }

  private decodeObject(values: readonly unknown[], tag: number, cell: number | undefined): object {
    const keys = this.shapes[tag] as Shape;
    const held = tag === this.leafTag ? values[2] : undefined;
    // A look-up passes many leaves of a trie, and wants the object of one.
    if (Array.isArray(held) && held[1] === CELL && held.length === 2)
      return new LazyLeaf(this, held[0], values[0] as number);
    this.blanks[tag] ??= Object.fromEntries(keys.map((key) => [key, undefined]));
    const fields = { ...this.blanks[tag] };
    // It is known before it is filled in, so a circle through it finds it.
    if (cell !== undefined) this.decoded.set(cell, fields);
    for (let at = 0; at < values.length; at++) {
      const value = values[at];
      if (value !== null)
        fields[keys[at] as string] = typeof value === 'object' ? this.decode(value as unknown[]) : value;
    }
    return fields;
  }

  /** The bytes of this heap with a new root. What the root shares with it is not encoded again. */
  withRoot(root: object): Uint8Array[] {
    const shapes = [...this.shapes];
    const added = new Encoder(this, this.cells, this.outside, this.ends.length, shapes).encode(root);
    added.push(JSON.stringify(shapes));
    const bytes = new TextEncoder().encode(`${added.join('\n')}\n`);
    const ends = new Uint32Array(this.ends.length + added.length);
    ends.set(this.ends);
    for (let [cell, at] = [this.ends.length, 0]; cell < ends.length; cell++) {
      at = bytes.indexOf(10, at) + 1;
      ends[cell] = this.bytes.length + at;
    }
    const count = new Uint8Array(4);
    new DataView(count.buffer).setUint32(0, ends.length, true);
    return [count, new Uint8Array(ends.buffer), this.bytes, bytes];
  }
}
