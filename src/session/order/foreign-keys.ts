// Takes foreign keys out of a CREATE TABLE, to be added once all the tables of a cycle are there.
import type { Span } from '../../diagnostics/span.js';
import type { ForeignKeyConstraint } from '../../syntax/ast/constraint.js';
import type { CreateTable } from '../../syntax/ast/table.js';
import type { SyntaxRules } from '../../syntax/rules.js';
import { tokens } from '../../syntax/tokens.js';

export interface Detached {
  /** The stretches of the statement that go. */
  readonly cuts: readonly Span[];
  /** For each key, the ALTER TABLE that adds it, and where the key stood. */
  readonly additions: readonly { readonly text: string; readonly span: Span }[];
}

/** The comma that parts an element from the one before it, or for the first one that is left, from the next. */
function commaOf(commas: readonly Span[], element: Span, isFirst: boolean): Span | undefined {
  return isFirst
    ? commas.find(({ start }) => start >= element.end)
    : commas.findLast(({ end }) => end <= element.start);
}

export function detachForeignKeys(
  statement: CreateTable,
  text: string,
  rules: SyntaxRules,
  wanted: (key: ForeignKeyConstraint) => boolean,
): Detached {
  const written = ({ start, end }: Span): string => text.slice(start, end);
  const commas = tokens(text, rules).filter((token) => written(token) === ',');
  const cuts: Span[] = [];
  const additions: { text: string; span: Span }[] = [];
  const add = (clause: string, span: Span): void => {
    cuts.push(span);
    additions.push({ text: `ALTER TABLE ${written(statement.name.span)} ADD ${clause};`, span });
  };
  let isFirst = true;
  for (const [place, element] of statement.elements.entries()) {
    if (element.kind === 'foreignKey' && wanted(element)) {
      const comma =
        isFirst && place === statement.elements.length - 1 ? undefined : commaOf(commas, element.span, isFirst);
      if (comma) cuts.push(comma);
      add(written(element.span), element.span);
      continue;
    }
    isFirst = false;
    if (element.kind !== 'columnDefinition') continue;
    for (const [at, key] of element.constraints.entries()) {
      if (key.kind !== 'foreignKey' || !wanted(key)) continue;
      let last = at;
      while (element.constraints[last + 1]?.kind === 'attribute') last++;
      const span = { start: key.span.start, end: element.constraints[last]?.span.end ?? key.span.end };
      const references = key.name ? text.slice(key.name.span.end, span.end).trimStart() : written(span);
      const named = key.name ? `CONSTRAINT ${written(key.name.span)} ` : '';
      add(`${named}FOREIGN KEY (${written(element.name.span)}) ${references}`, span);
    }
  }
  return { cuts, additions };
}

/** The text without the cuts, and without the space before each. */
export function shortened(text: string, cuts: readonly Span[]): string {
  return cuts
    .toSorted((a, b) => b.start - a.start)
    .reduce((rest, { start, end }) => {
      const before = rest.slice(0, start);
      // What follows must not join a comment that ends the line before.
      const keepsLine = /--[^\n]*\n\s*$/.test(before) && !/^[ \t]*\n/.test(rest.slice(end));
      return (keepsLine ? before : before.trimEnd()) + rest.slice(end);
    }, text);
}
