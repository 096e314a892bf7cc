import { hasRuntime, runtime } from './runtime.js';

/** How many arguments one call safely takes. */
const SLICE = 8192;

export function concatBytes(first: Uint8Array, second: Uint8Array): Uint8Array {
  const both = new Uint8Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}

/** One character for each byte. TextDecoder's `latin1` is Windows-1252, which is not the same. */
export function decodeLatin1(bytes: Uint8Array): string {
  const quick = hasRuntime() ? runtime().decodeLatin1?.(bytes) : undefined;
  if (quick !== undefined) return quick;
  let text = '';
  for (let at = 0; at < bytes.length; at += SLICE) {
    text += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(at, at + SLICE));
  }
  return text;
}

export function encodeLatin1(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}
