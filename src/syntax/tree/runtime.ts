// The only file that calls web-tree-sitter.
import { Language, Parser } from 'web-tree-sitter';
import { readAsset } from '../../assets.js';
import type { Cst } from './cst.js';
import { GrammarTables } from './tables.js';
import { TreeReader } from './tree-reader.js';

/** The bits of `enum Mode` in grammars/common/scanner.h. */
export const MODE = { sqlc: 1, colon: 2, question: 4, backslashStrings: 8, expression: 16, type: 32 } as const;

interface GrammarExports {
  set_scanner_mode(bits: number): void;
}

/** What Emscripten adds to the options that it is given. */
interface Runtime {
  readonly wasmMemory: WasmMemory;
  loadWebAssemblyModule(binary: Uint8Array, flags: { loadAsync: boolean }): GrammarExports;
}

export interface WasmMemory {
  readonly buffer: ArrayBuffer;
}

declare const WebAssembly: { Memory: new (pages: { initial: number; maximum: number }) => WasmMemory };

/** web-tree-sitter keeps the address of a language or a tree under the key 0. */
function addressOf(handle: object): number {
  return (handle as { 0: number })[0];
}

let started: Promise<void> | undefined;
let runtime: Runtime | undefined;

async function startRuntime(): Promise<void> {
  const options = { wasmMemory: new WebAssembly.Memory({ initial: 512, maximum: 32768 }) };
  await Parser.init(options as Parameters<typeof Parser.init>[0]);
  runtime = options as Runtime;
}

/** A loaded grammar, which turns text into trees. */
export class Grammar {
  readonly tables: GrammarTables;
  private readonly reader: TreeReader;
  private readonly parser = new Parser();

  private constructor(
    language: Language,
    private readonly exports: GrammarExports,
    memory: WasmMemory,
  ) {
    this.parser.setLanguage(language);
    this.tables = new GrammarTables(memory, addressOf(language));
    this.reader = new TreeReader(memory, this.tables, language.types);
  }

  static async load(name: string): Promise<Grammar> {
    started ??= startRuntime();
    await started;
    return Grammar.loadNow(name);
  }

  /** Loads a further grammar, once `load` has started the runtime. */
  static loadNow(name: string): Grammar {
    if (!runtime) throw new Error('no grammar has been loaded yet');
    // Language.load would hide the module's other export.
    const exports = runtime.loadWebAssemblyModule(readAsset(`grammars/${name}/${name}.wasm`), { loadAsync: false });
    const loader = Language as unknown as { loadFromWasmExports(exports: object, how: { sync: boolean }): Language };
    return new Grammar(loader.loadFromWasmExports(exports, { sync: true }), exports, runtime.wasmMemory);
  }

  /** The tree, or undefined at the first syntax error: no time goes into recovery. */
  parse(text: string, mode: number): Cst | undefined {
    this.exports.set_scanner_mode(mode);
    const tree = this.parser.parse(text, null, { progressCallback: (state) => state.hasError });
    if (!tree) {
      this.parser.reset();
      return undefined;
    }
    try {
      return this.reader.read(addressOf(tree));
    } finally {
      tree.delete();
    }
  }
}
