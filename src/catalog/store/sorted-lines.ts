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
  let [low, high] = [0, text.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    const start = middle === 0 ? 0 : text.lastIndexOf('\n', middle - 1) + 1;
    const end = text.indexOf('\n', middle);
    const found = text.slice(start, text.indexOf('\t', start) + 1);
    if (found === wanted) return JSON.parse(text.slice(start + wanted.length, end));
    if (found < wanted) low = end + 1;
    else high = start;
  }
  return undefined;
}
