// A whole piece of PL/SQL: a block, a routine, a trigger, the specification or body of a package, or the body of a type.
import { Refusal } from '../../../../diagnostics/problem.js';
import type { Span } from '../../../../diagnostics/span.js';
import type { Name, QualifiedName } from '../../../ast/common.js';
import type { Expr } from '../../../ast/expression.js';
import type { BodyStep, Declaration, Subprogram } from '../../../ast/procedural.js';
import type { Parser } from '../../../parse.js';
import { lineEnd } from '../../../script/token-splitter.js';
import { blanked, wordsOf } from '../words.js';
import { Cursor } from './cursor.js';
import { closingName, declarations, method, subprogram } from './declarations.js';
import { preprocess } from './spelling.js';
import { block, body, step } from './steps.js';

export interface Trigger {
  readonly kind: 'trigger';
  /** Absent for one on a schema or a database. */
  readonly table?: QualifiedName | undefined;
  /** The column of `table` on whose elements it fires. */
  readonly nested?: Name | undefined;
  /** A compound trigger counts as BEFORE. */
  readonly timing: 'before' | 'after' | 'instead of';
  readonly events: readonly ('insert' | 'update' | 'delete')[];
  /** Those of UPDATE OF. */
  readonly columns: readonly Name[];
  /** The names of the old and the new row, if it has them. */
  readonly rows: readonly string[];
  readonly when?: Expr | undefined;
  readonly steps: readonly BodyStep[];
}

export type Code =
  | { readonly kind: 'block'; readonly steps: readonly BodyStep[] }
  | Subprogram
  | Trigger
  | { readonly kind: 'package'; readonly declarations: readonly Declaration[] }
  | { readonly kind: 'packageBody'; readonly steps: readonly BodyStep[] }
  | { readonly kind: 'typeBody'; readonly methods: readonly Subprogram[] }
  | { readonly kind: 'unread'; readonly what: string };

export interface Unit {
  readonly code: Code;
  /** The parts that conditional compilation may leave out. */
  readonly conditional: readonly Span[];
}

const SECTIONS = ['BEFORE', 'AFTER', 'INSTEAD OF'].flatMap((time) => [`${time} STATEMENT`, `${time} EACH ROW`]);

function compoundBody(cursor: Cursor): BodyStep {
  const declared = declarations(cursor, body, ...SECTIONS);
  const sections: BodyStep[] = [];
  for (let section = cursor.take(...SECTIONS); section; section = cursor.take(...SECTIONS)) {
    cursor.expect('IS');
    sections.push(block(cursor, declarations(cursor, body)));
    cursor.expect(`${section} ;`);
  }
  cursor.expect('END');
  closingName(cursor, undefined);
  return { kind: 'block', declarations: declared, steps: sections, handlers: [] };
}

function trigger(cursor: Cursor): Trigger {
  const time = cursor.expect('BEFORE', 'AFTER', 'INSTEAD OF', 'FOR');
  const timing = time === 'AFTER' ? 'after' : time === 'INSTEAD OF' ? 'instead of' : 'before';
  const heading = cursor.words.slice(cursor.at, cursor.find('ON')).map(({ text }) => text.toLowerCase());
  const events = (['insert', 'update', 'delete'] as const).filter((event) => heading.includes(event));
  let hasRows = timing === 'instead of';
  const columns: Name[] = [];
  while (!cursor.take('ON')) {
    if (cursor.take('OF', ',')) columns.push(cursor.name());
    else cursor.name();
  }
  const nested = cursor.take('NESTED TABLE') ? cursor.name() : undefined;
  if (nested) cursor.expect('OF');
  const isOnTable = !cursor.sees('DATABASE', 'PLUGGABLE DATABASE');
  const target = cursor.dottedName();
  const rows = new Map(['OLD', 'NEW', ...(nested ? ['PARENT'] : [])].map((row) => [row, row]));
  let when: Expr | undefined;
  while (!cursor.sees('DECLARE', 'BEGIN', 'COMPOUND', 'CALL', '< <')) {
    const word = cursor.take('OLD', 'NEW', 'PARENT', 'FOR EACH ROW', 'WHEN (', '.', ',');
    if (word === 'FOR EACH ROW') hasRows = true;
    else if (word === 'WHEN (') {
      when = cursor.expression(')');
      cursor.expect(')');
    } else if (word && rows.has(word)) {
      cursor.take('AS');
      rows.set(word, cursor.name().text);
    } else if (!word) cursor.name();
  }
  const form = cursor.take('COMPOUND TRIGGER', 'CALL');
  const steps = form === 'COMPOUND TRIGGER' ? [compoundBody(cursor)] : labelled(cursor);
  const table = isOnTable && target.name !== 'SCHEMA' ? target : undefined;
  return {
    kind: 'trigger',
    table,
    nested,
    timing,
    events,
    columns,
    rows: hasRows || form === 'COMPOUND TRIGGER' ? [...rows.values()] : [],
    when,
    steps,
  };
}

function labelled(cursor: Cursor): BodyStep[] {
  const label = cursor.take('< <') ? cursor.name() : undefined;
  if (label) cursor.expect('> >');
  return step(cursor, label);
}

function packagePart(cursor: Cursor, name: Name, isBody: boolean): Code {
  cursor.skipTo('IS', 'AS');
  cursor.expect('IS', 'AS');
  const declared = declarations(cursor, body);
  const start = isBody && cursor.sees('BEGIN') ? block(cursor, declared, name) : undefined;
  if (!start) cursor.expect('END');
  closingName(cursor, name);
  if (!isBody) return { kind: 'package', declarations: declared };
  return {
    kind: 'packageBody',
    steps: [start ?? { kind: 'block', name, declarations: declared, steps: [], handlers: [] }],
  };
}

function typeBody(cursor: Cursor): Code {
  cursor.skipTo('IS', 'AS');
  cursor.expect('IS', 'AS');
  const methods: Subprogram[] = [];
  while (!cursor.take('END')) {
    methods.push(cursor.nested(() => method(cursor, body)));
    cursor.expect(';');
  }
  closingName(cursor, undefined);
  return { kind: 'typeBody', methods };
}

/** The heading of a method, at a span of the statement that makes its type. It throws at a syntax error. */
export function parseMethod(parser: Parser, text: string, { start, end }: Span): Subprogram {
  return method(new Cursor(parser, text.slice(start, end).padStart(end)), body);
}

function code(cursor: Cursor): Code {
  if (cursor.sees('EXEC', 'EXECUTE')) return { kind: 'block', steps: [block(cursor, [])] };
  if (!cursor.take('CREATE OR REPLACE', 'CREATE')) return { kind: 'block', steps: labelled(cursor) };
  cursor.take('EDITIONABLE', 'NONEDITIONABLE');
  const kind = cursor.expect('FUNCTION', 'PROCEDURE', 'TRIGGER', 'PACKAGE BODY', 'PACKAGE', 'TYPE BODY');
  cursor.take('IF NOT EXISTS');
  const { name: text, span } = cursor.dottedName();
  if (cursor.sees('WRAPPED')) return { kind: 'unread', what: 'wrapped code' };
  if (kind === 'TYPE BODY') return typeBody(cursor);
  if (kind === 'TRIGGER') return trigger(cursor);
  if (kind.startsWith('PACKAGE')) return packagePart(cursor, { text, span }, kind === 'PACKAGE BODY');
  return subprogram(cursor, { text, span }, kind === 'FUNCTION', body);
}

/** SQL*Plus puts the line of EXECUTE in a block. */
function asBlock(text: string): string {
  if (text.slice(0, 'exec'.length).toLowerCase() !== 'exec') return text;
  const words = wordsOf(text);
  const hyphens = words.filter((word) => word.text === '-' && lineEnd(text, word.end) === word.end);
  return `${blanked(text, hyphens)}\n${words.at(-1)?.text === ';' ? '' : ';'}END`;
}

/** It throws at a syntax error. */
export function parseUnit(parser: Parser, written: string): Unit {
  const { text, conditional } = preprocess(written);
  const cursor = new Cursor(parser, asBlock(text));
  try {
    const read = code(cursor);
    cursor.take(';');
    if (read.kind !== 'unread' && !cursor.isDone) cursor.refuse('a line with only a slash');
    return { code: read, conditional };
  } catch (thrown) {
    if (!(thrown instanceof Refusal)) throw thrown;
    const isFilledIn = cursor.words.some(({ text, start }) => text === '&' && start <= thrown.diagnostic.span.end);
    if (!isFilledIn && conditional.length === 0) throw thrown;
    const what = isFilledIn ? 'code with a substitution variable' : 'code with conditional compilation';
    return { code: { kind: 'unread', what }, conditional: [] };
  }
}
