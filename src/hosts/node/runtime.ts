// Importing this file makes Node the runtime.
import { homedir } from 'node:os';
import { type Codec, setRuntime } from '../../base/runtime.js';
import { packageRoot, readAsset } from './package.js';

let read: (path: string) => Uint8Array = readAsset;

async function loadCodec(name: string): Promise<Codec | undefined> {
  const { default: iconv } = await import('iconv-lite');
  if (!iconv.encodingExists(name)) return undefined;
  return {
    decoder() {
      const decoder = iconv.getDecoder(name, { stripBOM: false });
      return (bytes) => decoder.write(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength));
    },
    encode: (text) => iconv.encode(text, name),
  };
}

setRuntime({
  async loadAssets() {
    if (packageRoot() === undefined) read = (await import('../embedded.js')).readEmbedded;
  },
  readAsset: (path) => read(path),
  loadCodec,
  decodeLatin1: (bytes) => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength).toString('latin1'),
  nextTurn: () => new Promise((done) => setImmediate(done)),
  homeFolder: homedir,
  windowsPaths: process.platform === 'win32',
  get debug() {
    return Boolean(process.env.SEQUENT_DEBUG);
  },
});
