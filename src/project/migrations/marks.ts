// Comment lines that speak to a migration tool.

import { memoize } from '../../catalog/memoize.js';
import type { Edit, Range } from '../edits.js';
import type { Folder } from './tool.js';

export interface Mark extends Range {
  readonly groups: readonly (string | undefined)[];
}

const searches = new WeakMap<RegExp, RegExp>();

/** The lines that match, each with its line's range. */
export function marksIn(text: string, pattern: RegExp): Mark[] {
  const everywhere = memoize(
    searches,
    pattern,
    () => new RegExp(pattern.source, `${pattern.flags.replace(/[gm]/g, '')}gm`),
  );
  if (text.search(everywhere) < 0) return [];
  return [...text.matchAll(everywhere)].map((match) => {
    const lineEnd = text.indexOf('\n', match.index + match[0].length);
    return { start: match.index, end: lineEnd < 0 ? text.length : lineEnd, groups: match.slice(1) };
  });
}

/** From each mark that opens to the next that closes, or to the end of the text. */
export function rangesBetween(text: string, opens: RegExp, closes?: RegExp): Range[] {
  const openers = marksIn(text, opens);
  const closers = closes && openers.length > 0 ? marksIn(text, closes) : [];
  return openers.map(({ start }) => ({
    start,
    end: closers.find((closer) => closer.start > start)?.start ?? text.length,
  }));
}

/** The tool ends a statement at these marks, whether or not it has a semicolon. */
export function statementEnds(marks: readonly Range[]): Edit[] {
  return marks.map(({ start }) => ({ start, end: start, text: ';' }));
}

/** Whether one of these files has the mark. */
export async function hasMark({ files, sql }: Folder, mark: RegExp, among = sql): Promise<boolean> {
  return (await files.headsOf(among)).some((head) => mark.test(head));
}
