/** A character encoding other than UTF-8. */
export interface Codec {
  /** A decoder that keeps an unfinished character for the next bytes. */
  decoder(): (bytes: Uint8Array) => string;
  encode(text: string): Uint8Array;
}

/** What differs between Node and a browser, and is the same for all sessions. What one session may touch is its `Host`. */
export interface Runtime {
  /** Makes `readAsset` ready. The library calls it first, as it may run from a bundle. */
  loadAssets(): Promise<void>;
  /** A grammar or catalog data, by its path from the package's root. */
  readAsset(path: string): Uint8Array;
  /** Undefined when there is no such encoding. */
  loadCodec(name: string): Promise<Codec | undefined>;
  /** A quicker way to one character for each byte. */
  decodeLatin1?(bytes: Uint8Array): string;
  /** Lets the event loop turn, so that input and timers are heard. */
  nextTurn(): Promise<void>;
  /** What `~` stands for in a path. */
  homeFolder(): string;
  /** Paths have drives and backslashes. */
  readonly windowsPaths: boolean;
  /** Faults of our own show their stack. */
  readonly debug: boolean;
}

/** The asset that is Tree-sitter itself. */
export const TREE_SITTER_ASSET = 'node_modules/web-tree-sitter/web-tree-sitter.wasm';

let current: Runtime | undefined;

export function runtime(): Runtime {
  if (!current) throw new Error('there is no runtime yet: import src/hosts/node/runtime.js first');
  return current;
}

/** Each host calls this as it loads. */
export function setRuntime(given: Runtime): void {
  current = given;
}

export function hasRuntime(): boolean {
  return current !== undefined;
}

export function readAssetText(path: string): string {
  return new TextDecoder().decode(runtime().readAsset(path));
}
