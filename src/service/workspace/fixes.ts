// The fixes that an editor offers at a place.
import { Fixer } from '../../session/fixable.js';
import type { Result } from '../../session/result.js';
import { RunMemory } from '../../session/run-memory.js';
import type { Document } from '../document/document.js';
import type { Range } from '../document/lines.js';
import type { EditorDiagnostic } from './diagnostics.js';

export interface EditorFix {
  readonly title: string;
  readonly diagnostic: EditorDiagnostic;
  /** It is the first for its diagnostic. */
  readonly isBest: boolean;
  readonly edits: readonly { readonly range: Range; readonly text: string }[];
}

/** Only diagnostics that are `shown` get fixes. The edits have the file's own line ends. */
export async function fixesAt(
  { session, lines }: Document,
  troubled: readonly Result[],
  shown: readonly EditorDiagnostic[],
  range: Range,
  newline: string,
): Promise<EditorFix[]> {
  const wanted = lines.spanOf(range);
  const touching = shown.filter((each) => {
    const { start, end } = lines.spanOf(each.range);
    return start <= wanted.end && wanted.start <= end;
  });
  const shownAs = (found: Result['diagnostics'][number]): EditorDiagnostic | undefined => {
    const { line, character } = lines.rangeAt(found).start;
    return touching.find(
      ({ message, range: { start } }) =>
        message === found.message && start.line === line && start.character === character,
    );
  };
  const fixer = new Fixer(session.parts, new RunMemory().fixBudget);
  const all: EditorFix[] = [];
  for (const result of troubled.filter(({ diagnostics }) => diagnostics.some(shownAs))) {
    for (const found of (fixer.wants(result) ? await fixer.fix(result) : result).diagnostics) {
      const diagnostic = shownAs(found);
      if (!diagnostic) continue;
      for (const [index, fix] of (found.fixes ?? []).entries()) {
        const edits = fix.edits.map((edit) => ({
          range: lines.rangeAt(edit),
          text: edit.text.replaceAll('\n', newline),
        }));
        all.push({ title: fix.title, diagnostic, isBest: index === 0, edits });
      }
    }
  }
  return all;
}
