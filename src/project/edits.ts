import type { Problem } from '../diagnostics/problem.js';
import type { Substitution } from '../syntax/split.js';

export interface Range {
  readonly start: number;
  readonly end: number;
}

/** Puts `text` in the place of a range. */
export interface Edit extends Range {
  readonly text: string;
  /** A file to put there instead, from the folder of the migrations. */
  readonly include?: string | undefined;
  /** As in a `Substitution`. */
  readonly standIn?: boolean | undefined;
  readonly notice?: Problem | undefined;
}

export function overlaps(a: Range, b: Range): boolean {
  return a.start < b.end && b.start < a.end;
}

/** The edited text, and what its changed parts were. An edit inside an earlier one is dropped. */
export function applyEdits(text: string, edits: readonly Edit[]): { filled: string; substitutions: Substitution[] } {
  const substitutions: Substitution[] = [];
  let filled = '';
  let done = 0;
  for (const { start, end, text: replacement, standIn, notice } of edits.toSorted((a, b) => a.start - b.start)) {
    if (start < done) continue;
    filled += text.slice(done, start);
    substitutions.push({
      start: filled.length,
      end: filled.length + replacement.length,
      original: text.slice(start, end),
      standIn,
      notice,
    });
    filled += replacement;
    done = end;
  }
  return { filled: filled + text.slice(done), substitutions };
}
