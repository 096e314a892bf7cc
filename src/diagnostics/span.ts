/** A half-open range of UTF-16 offsets into the text of one statement. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** The span of something that was not written. A diagnostic with it is shown at its statement. */
export const NOWHERE: Span = { start: -1, end: -1 };

export function isPlaced(span: Span): boolean {
  return span.start >= 0;
}

/** The text with spaces in place of the spans, so that all else keeps its line and column. */
export function blanked(text: string, spans: readonly Span[]): string {
  return spans.reduce(
    (rest, { start, end }) => rest.slice(0, start) + rest.slice(start, end).replace(/[^\n]/g, ' ') + rest.slice(end),
    text,
  );
}
