// Gives placeholders their values, and names to stand in for those that have none.

import { tokenAt } from '../../syntax/lexer.js';
import type { Edit, Range } from '../edits.js';
import * as problems from '../problems.js';
import type { Placeholder, PlaceholderSyntax, ValueFor } from './syntax.js';

/** How the files of one folder use a name. */
interface Usage {
  /** Outside strings and comments. */
  inCode: boolean;
  /** How often it stands before a dot. */
  asSchema: number;
  /** A CREATE SCHEMA makes it, and would fail if it were there. */
  created: boolean;
  noticed: boolean;
}

export class Placeholders {
  private readonly usages = new Map<string, Usage>();
  private readonly used = new Set<PlaceholderSyntax>();
  private mainSchema: string | undefined;

  /** With `guessed`, only what cannot be SQL is taken for a placeholder. */
  constructor(
    private readonly syntaxes: readonly PlaceholderSyntax[],
    private readonly valueFor: ValueFor,
    private readonly guessed: boolean,
    private readonly defaultSchema: string,
  ) {}

  /** Looks at all files first, and gives the schemas that placeholders name and no file makes. */
  survey(texts: readonly string[]): string[] {
    for (const text of texts) this.find(text);
    const schemas = [...this.usages].filter(([, { asSchema, created, inCode }]) => asSchema > 0 && inCode && !created);
    // Files write such a schema in some places and rely on the search path in others, so it is the default one.
    this.mainSchema = schemas
      .filter(([name]) => this.valueFor(name) === undefined)
      .sort(([, a], [, b]) => b.asSchema - a.asSchema)[0]?.[0];
    const names = schemas.map(([name]) => this.valueFor(name) ?? this.standIn(name));
    return names.map((name) => /^"(.*)"$/.exec(name)?.[1] ?? name.toLowerCase()).filter(Boolean);
  }

  /** The edits for a text, in which only the placeholders that `fills` accepts count. */
  edits(text: string, fills: (range: Range) => boolean): Edit[] {
    return this.find(text)
      .filter(fills)
      .flatMap((each) => ('name' in each ? (this.fill(each, text) ?? []) : each));
  }

  private find(text: string): (Placeholder | Edit)[] {
    return this.syntaxes.flatMap((syntax) => {
      const found = syntax(text, this.valueFor);
      if (found.length === 0) return found;
      const places = surroundings(text, found);
      found.forEach((each, index) => {
        const inCode = places[index] !== 'quoted' && !('name' in each && each.doubtful);
        // A body may be in a language that has such characters.
        if (inCode && places[index] === 'code') this.used.add(syntax);
        if ('name' in each) this.note(each, inCode, text);
      });
      return this.guessed && !this.used.has(syntax) ? [] : found;
    });
  }

  private note({ name, start, end, fallback }: Placeholder, inCode: boolean, text: string): void {
    if (fallback !== undefined && this.valueFor(name) === undefined) return;
    const usage = this.usages.get(name) ?? { inCode: false, asSchema: 0, created: false, noticed: false };
    const before = text.slice(Math.max(0, start - 40), start);
    usage.inCode ||= inCode;
    if (/^"?\./.test(text.slice(end, end + 2)) && !/[\w.]$/.test(before)) usage.asSchema++;
    usage.created ||= inCode && /\bcreate\s+schema\s+"?$/i.test(before);
    this.usages.set(name, usage);
  }

  private fill({ name, start, end, fallback, doubtful, quoted }: Placeholder, text: string): Edit | undefined {
    const usage = this.usages.get(name);
    if (this.guessed && usage && !usage.inCode) return undefined;
    const value = this.valueFor(name) ?? fallback;
    if (value !== undefined) return { start, end, text: value };
    const written = text.slice(start, end);
    if (!usage?.inCode) return doubtful ? undefined : { start, end, text: written, standIn: true };
    const notice = usage.noticed ? undefined : problems.placeholderWithoutValue(written, name, this.standIn(name));
    usage.noticed = true;
    if (quoted) return { start, end, text: `'${this.standIn(name)}'`, standIn: true, notice };
    const isPartOfName = /\w/.test(text.charAt(start - 1) + text.charAt(end));
    return { start, end, text: this.standIn(name), standIn: usage.asSchema === 0 && !isPartOfName, notice };
  }

  private standIn(name: string): string {
    if (name === this.mainSchema) return this.defaultSchema;
    const plain = name.toLowerCase().replace(/\W/g, '_');
    // A word such as `user` or `table` would be read as a keyword.
    return /^[a-z]+$|^\d/.test(plain) ? `some_${plain}` : plain;
  }
}

/** Whether a text has a placeholder where SQL cannot have such characters. */
export function hasPlaceholders(text: string, syntaxes: readonly PlaceholderSyntax[]): boolean {
  return syntaxes.some((syntax) =>
    surroundings(
      text,
      syntax(text, () => undefined),
    ).includes('code'),
  );
}

/** What each range starts in. A `body` is in dollar quotes, and `quoted` is in any other string or in a comment. */
function surroundings(text: string, ranges: readonly Range[], from = 0): ('code' | 'body' | 'quoted')[] {
  let token = ranges.length > 0 ? tokenAt(text, from, 'postgres') : undefined;
  return ranges.map((range) => {
    while (token && token.end <= range.start) token = tokenAt(text, token.end, 'postgres');
    if (!token || token.start > range.start || (token.kind !== 'comment' && token.kind !== 'string')) return 'code';
    if (text[token.start] !== '$') return 'quoted';
    return surroundings(text, [range], text.indexOf('$', token.start + 1) + 1)[0] === 'quoted' ? 'quoted' : 'body';
  });
}
