// Copies a tree out of WebAssembly memory in one pass, with no call into the module. The offsets are those of
// Tree-sitter's `Subtree`, which is why package.json pins web-tree-sitter; a test compares the result with its cursor's.
import { interned } from '../interned.js';
import { Cst } from './cst.js';
import type { WasmMemory } from './runtime.js';
import type { GrammarTables } from './tables.js';

const SLOT_WORDS = 2;
/** Of a node on the heap, in 32-bit words. Its children's slots lie just before it. */
const NODE = { padding: 1, size: 4, errorCost: 8, childCount: 9, symbol: 10, flags: 11, production: 16 } as const;
const NODE_IS_EXTRA = 4;
/** Of a small token, which fits in its slot. */
const IS_INLINE = 1;
const INLINE_IS_EXTRA = 8;

const DROPPED = new Set([',', '.']);

function nodeType(name: string | undefined): string | undefined {
  if (name === undefined || DROPPED.has(name)) return undefined;
  if (name.startsWith('keyword_')) return name.slice('keyword_'.length).toUpperCase();
  return name.endsWith('_lookahead') ? name.slice(0, -'_lookahead'.length).toUpperCase() : name;
}

export class TreeReader {
  /** By symbol, once it has been met; empty for what is left out of the tree. */
  private readonly types: (string | undefined)[];
  private words = new Uint32Array(0);
  private halves = new Uint16Array(0);

  constructor(
    private readonly memory: WasmMemory,
    private readonly tables: GrammarTables,
    private readonly visibleNames: readonly (string | undefined)[],
  ) {
    this.types = new Array(visibleNames.length).fill(undefined);
  }

  /** Undefined when the tree holds an error. */
  read(treeAddress: number): Cst | undefined {
    // Memory that has grown leaves old views empty.
    if (this.words.length === 0) {
      this.words = new Uint32Array(this.memory.buffer);
      this.halves = new Uint16Array(this.memory.buffer);
    }
    const { words } = this;
    const root = (words[treeAddress >>> 2] as number) >>> 2;
    if ((words[root + NODE.errorCost] as number) > 0) return undefined;
    const end = (words[root + NODE.padding] as number) + (words[root + NODE.size] as number);
    const program = new Cst('program', 0, end >>> 1, []);
    this.readChildren(root, program.children);
    return program;
  }

  private readChildren(root: number, children: Cst[]): void {
    const { words, halves, types } = this;
    const { aliasTable, aliasWidth } = this.tables;
    // The node being read: its next slot, its end, the address of its next alias, and where its children go.
    let slot = 0;
    let last = 0;
    let aliases = 0;
    let into = children;
    const suspended: number[] = [];
    const suspendedInto: Cst[][] = [];
    let bytes = 0;
    for (let entered = root; ; ) {
      if (entered !== 0) {
        const production = (words[entered + NODE.production] as number) >>> 16;
        aliases = production === 0 ? 0 : aliasTable + production * aliasWidth;
        slot = entered - (words[entered + NODE.childCount] as number) * SLOT_WORDS;
        last = entered;
        entered = 0;
      }
      if (slot === last) {
        const outer = suspendedInto.pop();
        if (!outer) return;
        into = outer;
        aliases = suspended.pop() as number;
        last = suspended.pop() as number;
        slot = suspended.pop() as number;
      }
      const head = words[slot] as number;
      const sizes = words[slot + 1] as number;
      const inline = (head & IS_INLINE) !== 0;
      const node = head >>> 2;
      const start = bytes + (inline ? (sizes >>> 16) & 0xff : (words[node + NODE.padding] as number));
      const end = start + (inline ? sizes >>> 24 : (words[node + NODE.size] as number));
      slot += SLOT_WORDS;
      if (inline ? head & INLINE_IS_EXTRA : (words[node + NODE.flags] as number) & NODE_IS_EXTRA) {
        bytes = end;
        continue;
      }
      const alias = aliases === 0 ? 0 : halves[aliases++];
      const symbol = alias || (inline ? (head >>> 8) & 0xff : (words[node + NODE.symbol] as number) & 0xffff);
      const type = types[symbol] ?? this.learn(symbol);
      if (inline || type === 'identifier' || words[node + NODE.childCount] === 0) {
        if (type) into.push(new Cst(type, start >>> 1, end >>> 1));
        bytes = end;
        continue;
      }
      // Nothing is left to do in a node after its last child.
      if (slot !== last) {
        suspended.push(slot, last, aliases);
        suspendedInto.push(into);
      }
      if (type) {
        const inner: Cst[] = [];
        into.push(new Cst(type, start >>> 1, end >>> 1, inner));
        into = inner;
      }
      entered = node;
    }
  }

  private learn(symbol: number): string {
    const name = nodeType(this.visibleNames[symbol]);
    const type = name ? interned(name) : '';
    this.types[symbol] = type;
    return type;
  }
}
