import * as flaws from './flaws.js';
import { reject } from './rejection.js';

/** Input functions know ASCII white space alone. */
export function isSpace(character: string): boolean {
  return character === ' ' || (character >= '\t' && character <= '\r');
}

export function trimSpace(text: string): string {
  let [start, end] = [0, text.length];
  while (isSpace(text.charAt(start))) start++;
  while (end > start && isSpace(text.charAt(end - 1))) end--;
  return text.slice(start, end);
}

/** A place in a literal's text, which moves forward. */
export class Scanner {
  at = 0;

  constructor(readonly text: string) {}

  get done(): boolean {
    return this.at >= this.text.length;
  }

  get rest(): string {
    return this.text.slice(this.at);
  }

  /** The next character, or '' at the end. */
  peek(): string {
    return this.text.charAt(this.at);
  }

  /** Takes one character, which must be there. */
  next(wanted: string): string {
    return this.done ? this.stuck(wanted) : this.text.charAt(this.at++);
  }

  skipSpace(): this {
    while (isSpace(this.peek())) this.at++;
    return this;
  }

  take(word: string): boolean {
    const found = this.text.startsWith(word, this.at);
    if (found) this.at += word.length;
    return found;
  }

  /** What a sticky pattern matches here, without moving. */
  sees(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    return pattern.exec(this.text)?.[0];
  }

  /** Takes what a sticky pattern matches here. */
  match(pattern: RegExp): string | undefined {
    const found = this.sees(pattern);
    this.at += found?.length ?? 0;
    return found;
  }

  expect(word: string): this {
    return this.take(word) ? this : this.stuck(word);
  }

  /** Only white space may be left. */
  finish(): void {
    if (!this.skipSpace().done) reject(flaws.leftOver(this.rest));
  }

  /** Rejects the literal, as `wanted` does not come next. */
  stuck(wanted: string): never {
    reject(flaws.expected(wanted, this.rest));
  }
}
