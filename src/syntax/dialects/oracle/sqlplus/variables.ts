// Substitution variables, which are the session's own: DEFINE, `\set` and `-v` all set the same ones.
import { matchEnd } from '../../../lexer.js';
import type { SplitOptions, Substitution } from '../../../split.js';

/** Holds what SET DEFINE last said: the character that marks a variable, or `off`. */
export const MARK_SETTING = '_define';

const NAME = /\w+/y;

export class SubstitutionVariables {
  constructor(private readonly lookUp: SplitOptions['variable']) {}

  /** Names have no case. DEFINE stores them in lower case, and `-v` as they are given. */
  valueOf(name: string): string | undefined {
    return this.lookUp?.(name.toLowerCase()) ?? this.lookUp?.(name) ?? this.lookUp?.(name.toUpperCase());
  }

  /** As SQL*Plus does, this goes into strings and comments too. A variable with no value stays as written. */
  fill(written: string): { text: string; substitutions: Substitution[] } {
    const mark = this.valueOf(MARK_SETTING) ?? '&';
    const substitutions: Substitution[] = [];
    let [text, done] = ['', 0];
    for (let at = mark.length === 1 ? written.indexOf(mark) : -1; at >= 0; ) {
      const from = at + (written[at + 1] === mark ? 2 : 1);
      const to = matchEnd(NAME, written, from);
      const value = to < 0 ? undefined : this.valueOf(written.slice(from, to));
      if (value !== undefined) {
        text += written.slice(done, at);
        // A dot ends the name, and goes with it.
        done = written[to] === '.' ? to + 1 : to;
        substitutions.push({ start: text.length, end: text.length + value.length, original: written.slice(at, done) });
        text += value;
      }
      at = written.indexOf(mark, Math.max(from, done));
    }
    return { text: text + written.slice(done), substitutions };
  }
}
