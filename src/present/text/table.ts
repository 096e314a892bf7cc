import { hung, type Line, lineWidth, padded, spaces, trimmed, wrapped } from './line.js';

const GAP = 2;
/** A column that would have to wrap narrower than this reads better under its row. */
const NARROWEST = 24;
const CONTINUATION = 4;

/** Aligns cells in columns. Wide columns wrap, and in a narrow terminal the last ones move under their row. */
export function tableLines(rows: readonly (readonly Line[])[], width: number): Line[] {
  const natural: number[] = [];
  for (const row of rows) {
    for (const [index, cell] of row.entries()) natural[index] = Math.max(natural[index] ?? 0, lineWidth(cell));
  }
  const widths = fitColumns(natural, width);
  return rows.flatMap((row) => {
    const cells = widths.map((each, index) => wrapped(row[index] ?? [], each));
    const height = Math.max(1, ...cells.map((cell) => cell.length));
    const lines = Array.from({ length: height }, (_, at) =>
      trimmed(widths.flatMap((each, index) => (each === 0 ? [] : padded(cells[index]?.[at] ?? [], each + GAP)))),
    );
    const rest = trimmed(row.slice(widths.length).flatMap((cell) => (cell.length > 0 ? [...cell, spaces(GAP)] : [])));
    return rest.length > 0 ? [...lines, ...hung([spaces(CONTINUATION)], rest, width)] : lines;
  });
}

/** The widths of as many columns as can stand side by side. The widest give way first. */
function fitColumns(natural: readonly number[], width: number): number[] {
  const total = (widths: readonly number[]): number => widths.reduce((sum, each) => sum + (each && each + GAP), -GAP);
  if (total(natural) <= width) return [...natural];
  for (let count = natural.length; count > 1; count--) {
    for (let limit = width; limit >= NARROWEST; limit--) {
      const widths = natural.slice(0, count).map((each) => Math.min(each, limit));
      if (total(widths) <= width) return widths;
    }
  }
  return [Math.max(1, Math.min(natural[0] ?? 0, width))];
}
