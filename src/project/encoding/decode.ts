import { concatBytes, decodeLatin1, encodeLatin1 } from '../../base/bytes.js';
import type { Codec } from '../../base/runtime.js';
import { decodeUtf8, encodeUtf8 } from '../../base/utf8.js';
import type { Host } from '../../session/host.js';
import { declaredEncoding, isLegacy, loadCodec } from './encodings.js';
import { sniff } from './sniff.js';

const NEWLINE = 10;
const RETURN = 13;

/** Turns the bytes of one file into text as they arrive. */
export class Decoder {
  private mark: Uint8Array = new Uint8Array(0);
  private started = false;
  /** The first bytes, which may declare the encoding. */
  private head: Uint8Array = new Uint8Array(0);
  /** Unset while all is UTF-8. */
  private codec: Codec | undefined;
  private decodeAll: ((bytes: Uint8Array) => string) | undefined;
  private lines = 0;

  /** `onGuess` hears of the first line that is read as Windows-1252 for want of a better answer. */
  constructor(
    private readonly file: string,
    private readonly fallback: string | undefined,
    private readonly onGuess?: (line: number) => void,
  ) {}

  async *decode(chunks: Iterable<Uint8Array> | AsyncIterable<Uint8Array>): AsyncGenerator<string> {
    let held: Uint8Array = new Uint8Array(0);
    for await (const chunk of chunks) {
      held = held.length > 0 ? concatBytes(held, chunk) : chunk;
      if (!this.started && held.length < 8 && !held.includes(NEWLINE)) continue;
      if (!this.started) held = await this.begin(held);
      const end = this.decodeAll ? held.length : safeEnd(held);
      if (end > 0) yield await this.text(held.subarray(0, end));
      held = held.subarray(end);
    }
    if (!this.started) held = await this.begin(held);
    if (held.length > 0) yield await this.text(held);
  }

  /** Text as this file would hold it, for writing the file again. */
  encode(text: string): Uint8Array {
    return concatBytes(this.mark, this.codec?.encode(text) ?? encodeUtf8(text));
  }

  private async begin(bytes: Uint8Array): Promise<Uint8Array> {
    this.started = true;
    const { encoding, markLength } = sniff(bytes, this.file);
    this.mark = bytes.subarray(0, markLength);
    if (encoding && encoding !== 'utf-8') await this.settle(encoding);
    this.head = bytes.subarray(0, 8192);
    return bytes.subarray(markLength);
  }

  private async settle(encoding: string): Promise<void> {
    this.codec = await loadCodec(encoding);
    this.decodeAll = this.codec.decoder();
  }

  private async text(bytes: Uint8Array): Promise<string> {
    if (this.decodeAll) return this.decodeAll(bytes);
    const text = decodeUtf8(bytes);
    if (text !== undefined) {
      for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) this.lines++;
      return text;
    }
    const encoding = [declaredEncoding(bytes) ?? declaredEncoding(this.head), this.fallback].find(isLegacy);
    if (encoding === undefined) return this.guess(bytes);
    await this.settle(encoding);
    return this.text(bytes);
  }

  /** Line by line, so that one stray byte does not spoil a file that is otherwise UTF-8. */
  private async guess(bytes: Uint8Array): Promise<string> {
    let warned = this.codec !== undefined;
    this.codec ??= await loadCodec('windows-1252');
    const decode = this.codec.decoder();
    const lines = decodeLatin1(bytes).split(/(?<=\n|\r(?!\n))/);
    const decoded = lines.map((text, i) => {
      const line = encodeLatin1(text);
      const asUtf8 = decodeUtf8(line);
      if (asUtf8 !== undefined) return asUtf8;
      if (!warned) this.onGuess?.(this.lines + i + 1);
      warned = true;
      return decode(line);
    });
    return decoded.join('');
  }
}

/** Where bytes can be cut: after the last line, or in a very long line at least between two characters. */
function safeEnd(bytes: Uint8Array): number {
  const lineEnd = bytes.lastIndexOf(NEWLINE) + 1 || bytes.lastIndexOf(RETURN) + 1;
  if (lineEnd > 0 || bytes.length < 1 << 16) return lineEnd;
  let end = bytes.length - 1;
  while (end > bytes.length - 4 && ((bytes[end] ?? 0) & 0xc0) === 0x80) end--;
  return end;
}

/** CRLF and CR become LF. So does the Ctrl-Z with which old Windows tools end a file. */
export function plainNewlines(text: string): string {
  const plain = text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
  return plain.endsWith('\x1a') ? `${plain.slice(0, -1)}\n` : plain;
}

export async function* withPlainNewlines(chunks: AsyncIterable<string>): AsyncGenerator<string> {
  let afterReturn = false;
  for await (const chunk of chunks) {
    if (chunk === '') continue;
    yield plainNewlines(afterReturn && chunk.startsWith('\n') ? chunk.slice(1) : chunk);
    afterReturn = chunk.endsWith('\r');
  }
}

export interface TextFile {
  /** With the line ends that the file has. */
  readonly text: string;
  /** The first line that was read as Windows-1252 by guess. */
  readonly guessedLine: number | undefined;
  /** New text in the encoding that the file has. */
  encode(text: string): Uint8Array;
}

/** Reads a whole file. */
export async function readText(host: Host, file: string, encoding?: string): Promise<TextFile> {
  let guessedLine: number | undefined;
  const decoder = new Decoder(file, encoding, (line) => {
    guessedLine = line;
  });
  let text = '';
  for await (const chunk of decoder.decode(host.read(file))) text += chunk;
  return { text, guessedLine, encode: (changed) => decoder.encode(changed) };
}
