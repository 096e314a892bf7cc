import type { EditBuffer } from './buffer.js';
import {
  characterLeft,
  characterRight,
  lineEnd,
  lineStart,
  type Motion,
  spaceLeft,
  wordLeft,
  wordRight,
} from './motions.js';

type Edit = (buffer: EditBuffer) => void;

/** At the edge of a line, a kill takes the line break, so that repeating it goes on. */
function orBreak(edge: Motion, step: Motion): Motion {
  return (text, from) => (edge(text, from) === from ? step : edge)(text, from);
}

function transpose(buffer: EditBuffer): void {
  const { text, cursor } = buffer;
  const middle = cursor === lineEnd(text, cursor) ? characterLeft(text, cursor) : cursor;
  if (middle <= lineStart(text, cursor)) return;
  const [start, end] = [characterLeft(text, middle), characterRight(text, middle)];
  buffer.replace(start, end, text.slice(middle, end) + text.slice(start, middle));
}

function capitalize(word: string): string {
  return word.toLowerCase().replace(/\p{L}/u, (letter) => letter.toUpperCase());
}

const BINDINGS: readonly (readonly [keys: string, edit: Edit])[] = [
  ['left ctrl-b', (buffer) => buffer.move(characterLeft)],
  ['right ctrl-f', (buffer) => buffer.move(characterRight)],
  ['alt-b alt-left ctrl-left', (buffer) => buffer.move(wordLeft)],
  ['alt-f alt-right ctrl-right', (buffer) => buffer.move(wordRight)],
  ['home ctrl-a', (buffer) => buffer.move(lineStart)],
  ['end ctrl-e', (buffer) => buffer.move(lineEnd)],
  ['alt-< ctrl-home', (buffer) => buffer.moveTo(0)],
  ['alt-> ctrl-end', (buffer) => buffer.moveTo(buffer.text.length)],
  ['backspace shift-backspace', (buffer) => buffer.delete(characterLeft)],
  ['delete ctrl-d', (buffer) => buffer.delete(characterRight)],
  ['ctrl-w', (buffer) => buffer.kill(spaceLeft)],
  ['alt-backspace ctrl-backspace', (buffer) => buffer.kill(wordLeft)],
  ['alt-d alt-delete ctrl-delete', (buffer) => buffer.kill(wordRight)],
  ['ctrl-u', (buffer) => buffer.kill(orBreak(lineStart, characterLeft))],
  ['ctrl-k', (buffer) => buffer.kill(orBreak(lineEnd, characterRight))],
  ['ctrl-y', (buffer) => buffer.yank()],
  ['ctrl-t', transpose],
  ['alt-u', (buffer) => buffer.change(wordRight, (word) => word.toUpperCase())],
  ['alt-l', (buffer) => buffer.change(wordRight, (word) => word.toLowerCase())],
  ['alt-c', (buffer) => buffer.change(wordRight, capitalize)],
  ['ctrl-_', (buffer) => buffer.undo()],
  ['alt-enter shift-enter', (buffer) => buffer.insert('\n')],
];

/** The Readline keys that touch nothing but the text and its cursor. */
export const EDITS: ReadonlyMap<string, Edit> = new Map(
  BINDINGS.flatMap(([keys, edit]) => keys.split(' ').map((key) => [key, edit] as const)),
);
