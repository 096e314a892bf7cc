// A table that is read without parsing it: ASCII lines of `key<TAB>JSON`, sorted, and searched by halving.

/** The text of a table. Keys are ASCII and have no tab. */
export function writeSortedLines(entries: Iterable<readonly [string, unknown]>): string {
  const lines = [...entries].map(([key, value]) => `${key}\t${JSON.stringify(value)}\n`);
  const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return lines
    .sort()
    .join('')
    .replace(/[\u0080-\uffff]/g, escaped);
}

/** Where the first line starts that does not sort before `wanted`. Only forward searches are quick in V8. */
function lineFrom(text: string, wanted: string): number {
  let low = 0;
  let high = text.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    const start = middle === low ? low : text.indexOf('\n', middle - 1) + 1;
    if (start < high && sortsBefore(text, start, wanted)) low = text.indexOf('\n', start) + 1;
    else high = middle;
  }
  return low;
}

function sortsBefore(text: string, start: number, wanted: string): boolean {
  for (let at = 0; at < wanted.length; at++) {
    const difference = text.charCodeAt(start + at) - wanted.charCodeAt(at);
    if (difference !== 0) return difference < 0;
  }
  return false;
}

/** The value under a key, or undefined. */
export function readSortedLines(text: string, key: string): unknown {
  const wanted = `${key}\t`;
  const start = lineFrom(text, wanted);
  if (!text.startsWith(wanted, start)) return undefined;
  return JSON.parse(text.slice(start + wanted.length, text.indexOf('\n', start)));
}

/** What follows the prefix in each key that has it. */
export function keysAfter(text: string, prefix: string): string[] {
  const keys: string[] = [];
  for (let at = lineFrom(text, prefix); text.startsWith(prefix, at); at = text.indexOf('\n', at) + 1) {
    keys.push(text.slice(at + prefix.length, text.indexOf('\t', at)));
  }
  return keys;
}
