// The body of a routine. It is cut into statements as a script is, and its blocks are put together from those.
import { withSpansMoved } from '../../../diagnostics/fix.js';
import { fail, Refusal } from '../../../diagnostics/problem.js';
import type { Span } from '../../../diagnostics/span.js';
import type { BodyStep } from '../../ast/procedural.js';
import type { Statement } from '../../ast/statement.js';
import { LIMITS } from '../../limits.js';
import { movedBy } from '../../moved.js';
import type { Parser } from '../../parse.js';
import { tooDeep } from '../../problems/tokens.js';
import { split } from '../../split.js';
import { tokens } from '../../tokens.js';
import type { DialectStatement } from '../extras.js';
import * as problems from './problems.js';
import type { Module } from './routines.js';

type Item = Extract<BodyStep, { kind: 'statement' | 'label' }>;

const CLOSERS: readonly string[] = ['END', 'END TRY', 'END CATCH'];

/** The splitter leaves labels in the gaps between statements. */
function labelsIn(gap: string, offset: number): Item[] {
  return tokens(gap, { lexis: 'brackets' })
    .filter(({ kind, end }) => kind === 'word' && gap[end] === ':')
    .map(({ start, end }) => ({
      kind: 'label',
      name: { text: gap.slice(start, end).toLowerCase(), span: { start: start + offset, end: end + offset } },
    }));
}

/** What one branch drops is still there for the others. A table may be made anew, and so is known by its name alone. */
function withoutDrops(statement: Statement): DialectStatement {
  if (statement.kind === 'drop' && statement.objectKind === 'table')
    return {
      ...statement,
      defines: statement.objects.flatMap((each) => (each.kind === 'table' ? each.name.name : [])),
    };
  if (statement.kind !== 'alterTable') return statement;
  return { ...statement, actions: statement.actions.filter(({ kind }) => kind !== 'dropColumn') };
}

function readItems(parser: Parser, text: string, { start, end }: Span, isQuery: boolean): Item[] {
  const items: Item[] = [];
  let reached = start;
  for (const item of split(text.slice(start, end), parser.rules)) {
    const { text: piece, leading, offset, endOffset } = item;
    const conditional = item.kind === 'statement' && item.conditional;
    const shift = start + offset;
    const parsed = parser.parse(piece, { conditional: true, within: isQuery ? 'query' : 'routine' });
    if (!parsed.ok)
      throw new Refusal(withSpansMoved(parsed.error, (span) => ({ start: span.start + shift, end: span.end + shift })));
    items.push(...labelsIn(leading, shift - leading.length), {
      kind: 'statement',
      statement: movedBy(conditional ? withoutDrops(parsed.value) : parsed.value, shift),
    });
    reached = start + endOffset;
  }
  return [...items, ...labelsIn(text.slice(reached, end), reached)];
}

function tagOf(item: Item | undefined): string {
  return item?.kind === 'statement' && 'tag' in item.statement ? item.statement.tag : '';
}

class BlockReader {
  private at = 0;
  private depth = 0;

  constructor(private readonly items: readonly Item[]) {}

  /** The steps up to a closing word, or to the end of the body if nothing is open. */
  steps(opener?: Statement & { readonly tag: string }, closer?: string): BodyStep[] {
    const steps: BodyStep[] = [];
    while (this.at < this.items.length && !(opener && CLOSERS.includes(this.nextTag))) steps.push(...this.step());
    if (opener && closer && !this.take(closer)) fail(problems.blockNotClosed(opener.tag, closer), opener.span);
    return steps;
  }

  private get nextTag(): string {
    return tagOf(this.items[this.at]);
  }

  private take(tag: string): (Statement & { readonly tag: string }) | undefined {
    const item = this.items[this.at];
    if (item?.kind !== 'statement' || !('tag' in item.statement) || item.statement.tag !== tag) return undefined;
    this.at++;
    return item.statement;
  }

  /** What IF, ELSE or WHILE governs, with any labels before it. */
  private governed(by: Statement & { readonly tag: string }): BodyStep[] {
    const isMissing = this.at >= this.items.length || [...CLOSERS, 'ELSE'].includes(this.nextTag);
    if (isMissing) fail(problems.statementMissing(by.tag), by.span);
    const steps = this.step();
    return steps[0]?.kind === 'label' ? [...steps, ...this.governed(by)] : steps;
  }

  private step(): BodyStep[] {
    const item = this.items[this.at++];
    if (item?.kind !== 'statement' || !('tag' in item.statement)) return item ? [item] : [];
    if (++this.depth > LIMITS.depth) fail(tooDeep(), item.statement.span);
    const step = this.compound(item.statement) ?? item;
    this.depth--;
    return [step];
  }

  private compound(first: Statement & { readonly tag: string }): BodyStep | undefined {
    switch (first.tag) {
      case 'BEGIN':
        return { kind: 'block', steps: this.steps(first, 'END'), handlers: [] };
      case 'BEGIN TRY': {
        const steps = this.steps(first, 'END TRY');
        const handler = this.take('BEGIN CATCH') ?? fail(problems.blockNotClosed(first.tag, 'BEGIN CATCH'), first.span);
        return { kind: 'block', steps, handlers: [this.steps(handler, 'END CATCH')] };
      }
      case 'IF': {
        const arm = this.governed(first);
        const otherwise = this.take('ELSE');
        return { kind: 'branch', test: first, arms: otherwise ? [arm, this.governed(otherwise)] : [arm] };
      }
      case 'WHILE':
        return { kind: 'loop', test: first, steps: this.governed(first) };
      default:
        return [...CLOSERS, 'ELSE', 'BEGIN CATCH'].includes(first.tag)
          ? fail(problems.strayWord(first.tag), first.span)
          : undefined;
    }
  }
}

/** The steps of a module whose statement is `text`. Undefined for one in an assembly. It throws at a syntax error. */
export function parseBody(parser: Parser, text: string, { code, form }: Module): BodyStep[] | undefined {
  const [first] = tokens(text.slice(code.start, code.start + 'external '.length), parser.rules);
  const word = first && text.slice(code.start, code.start + first.end).toLowerCase();
  if (word === 'external') return undefined;
  const isQuery = form === 'inline' && word === 'return';
  const start = code.start + (isQuery ? word.length : 0);
  return new BlockReader(readItems(parser, text, { start, end: code.end }, isQuery)).steps();
}
