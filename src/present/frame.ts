import type { Span } from '../diagnostics/span.js';

/** One line of a code frame, cut round the part that the problem is about. A gap in the numbers is lines left out. */
export interface FrameLine {
  readonly number: number;
  readonly before: string;
  /** Empty when the problem is a place between characters, such as the end of the text. */
  readonly marked: string;
  readonly after: string;
}

/** Of a longer span, the first lines and the last one show. */
const MOST_LINES = 4;

/** The lines of `text` that `span` touches. `firstLine` is the number of the one in which it starts. */
export function frameOf(text: string, span: Span, firstLine: number): FrameLine[] {
  const start = span.start === 0 ? 0 : text.lastIndexOf('\n', span.start - 1) + 1;
  const end = text.indexOf('\n', span.end);
  const parts = text.slice(span.start, span.end).split(/\r?\n/);
  const lines = parts.flatMap((part, index): FrameLine[] => {
    const [first, last] = [index === 0, index === parts.length - 1];
    const marked = first ? part : part.trimStart();
    if (!first && !marked) return [];
    return [
      {
        number: firstLine + index,
        before: first ? text.slice(start, span.start) : part.slice(0, -marked.length),
        marked,
        after: last ? text.slice(span.end, end < 0 ? undefined : end).trimEnd() : '',
      },
    ];
  });
  return lines.length > MOST_LINES ? [...lines.slice(0, MOST_LINES - 2), ...lines.slice(-1)] : lines;
}
