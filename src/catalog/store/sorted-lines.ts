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

/** The value under a key, or undefined. */
export function readSortedLines(text: string, key: string): unknown {
  const wanted = `${key}\t`;
  // The line, if it is there, starts from `low` up to `high`. Only forward searches are quick in V8.
  let low = 0;
  let high = text.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    const start = middle === low ? low : text.indexOf('\n', middle - 1) + 1;
    const found = start < high ? text.slice(start, start + wanted.length) : undefined;
    if (found === wanted) return JSON.parse(text.slice(start + wanted.length, text.indexOf('\n', start)));
    if (found !== undefined && found < wanted) low = text.indexOf('\n', start) + 1;
    else high = middle;
  }
  return undefined;
}
