// Copies a tree out of WebAssembly memory in one pass, with no call into the module. The offsets are those of
// Tree-sitter's `Subtree`, which is why package.json pins web-tree-sitter; a test compares the result with its cursor's.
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
  /** By symbol; undefined for what is left out of the tree. */
  private readonly types: (string | undefined)[];

  constructor(
    private readonly memory: WasmMemory,
    private readonly tables: GrammarTables,
    visibleNames: readonly (string | undefined)[],
  ) {
    // As keys of an object the names are interned, and then compare by address.
    this.types = Array.from(visibleNames, (name) => {
      const type = nodeType(name);
      return type && Object.keys({ [type]: 0 })[0];
    });
  }

  /** Undefined when the tree holds an error. */
  read(treeAddress: number): Cst | undefined {
    const words = new Uint32Array(this.memory.buffer);
    const halves = new Uint16Array(this.memory.buffer);
    const word = (index: number): number => words[index] as number;
    const root = word(treeAddress >>> 2) >>> 2;
    if (word(root + NODE.errorCost) > 0) return undefined;

    const { types } = this;
    const program = new Cst('program', 0, (word(root + NODE.padding) + word(root + NODE.size)) >>> 1, []);
    // The node being read: its next slot, its end, the address of its next alias, and where its children go.
    let slot = root - word(root + NODE.childCount) * SLOT_WORDS;
    let last = root;
    let aliases = this.tables.aliasesOf(word(root + NODE.production) >>> 16);
    let into = program.children;
    const suspended: number[] = [];
    const suspendedInto: Cst[][] = [];
    let bytes = 0;
    for (;;) {
      if (slot === last) {
        const outer = suspendedInto.pop();
        if (!outer) return program;
        into = outer;
        aliases = suspended.pop() as number;
        last = suspended.pop() as number;
        slot = suspended.pop() as number;
        continue;
      }
      const head = word(slot);
      const inline = (head & IS_INLINE) !== 0;
      const node = head >>> 2;
      const start = bytes + (inline ? (word(slot + 1) >>> 16) & 0xff : word(node + NODE.padding));
      const end = start + (inline ? word(slot + 1) >>> 24 : word(node + NODE.size));
      slot += SLOT_WORDS;
      if (inline ? head & INLINE_IS_EXTRA : word(node + NODE.flags) & NODE_IS_EXTRA) {
        bytes = end;
        continue;
      }
      const alias = aliases === 0 ? 0 : halves[aliases++];
      const type = types[alias || (inline ? (head >>> 8) & 0xff : word(node + NODE.symbol) & 0xffff)];
      const childCount = inline ? 0 : word(node + NODE.childCount);
      if (childCount === 0 || type === 'identifier') {
        if (type) into.push(new Cst(type, start >>> 1, end >>> 1));
        bytes = end;
        continue;
      }
      suspended.push(slot, last, aliases);
      suspendedInto.push(into);
      if (type) {
        const children: Cst[] = [];
        into.push(new Cst(type, start >>> 1, end >>> 1, children));
        into = children;
      }
      slot = node - childCount * SLOT_WORDS;
      last = node;
      aliases = this.tables.aliasesOf(word(node + NODE.production) >>> 16);
    }
  }
}
