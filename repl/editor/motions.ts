// Places in a text, as UTF-16 offsets. None lies inside a character that is made of several code points.
import { graphemes } from '../../src/present/text/measure.js';

export type Motion = (text: string, from: number) => number;

/** No character that people type is longer, so that a step never reads a whole long line. */
const LONGEST_CHARACTER = 64;

export const lineStart: Motion = (text, from) => (from === 0 ? 0 : text.lastIndexOf('\n', from - 1) + 1);

export const lineEnd: Motion = (text, from) => {
  const end = text.indexOf('\n', from);
  return end < 0 ? text.length : end;
};

export const characterLeft: Motion = (text, from) =>
  from - (graphemes(text.slice(Math.max(0, from - LONGEST_CHARACTER), from)).at(-1)?.length ?? 0);

export const characterRight: Motion = (text, from) =>
  from + (graphemes(text.slice(from, from + LONGEST_CHARACTER))[0]?.length ?? 0);

const WORD = /^[\p{L}\p{N}_$]/u;
const NOT_SPACE = /^\S/u;

/** Goes past what does not match `part`, and then past what does. */
function overRun(step: Motion, part: RegExp): Motion {
  return (text, from) => {
    let at = from;
    for (const inRun of [false, true]) {
      for (let next = step(text, at); next !== at; next = step(text, at)) {
        if (part.test(text.slice(Math.min(at, next), Math.max(at, next))) !== inRun) break;
        at = next;
      }
    }
    return at;
  };
}

export const wordLeft: Motion = overRun(characterLeft, WORD);
export const wordRight: Motion = overRun(characterRight, WORD);
export const spaceLeft: Motion = overRun(characterLeft, NOT_SPACE);
