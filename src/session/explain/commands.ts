// The commands that show how a statement was understood. None of them changes the session.
import { printStatement } from '../../analysis/canonical/index.js';
import type { Explanation } from '../../analysis/explain/explanation.js';
import { explainStatement } from '../../analysis/explain/statement.js';
import { Lookup } from '../../catalog/lookup.js';
import type { TypedStatement } from '../../catalog/typed/query.js';
import { plain } from '../../catalog/typed/type.js';
import { fail, Refusal } from '../../diagnostics/problem.js';
import { NOWHERE } from '../../diagnostics/span.js';
import { formatType } from '../../types/format.js';
import type { Block, Inline, Tone, TreeNode } from '../blocks.js';
import type { Command, CommandCall } from '../commands/command.js';
import type { StatementResult } from '../result.js';
import * as problems from './problems.js';

const SELECT = 'SELECT ';

const TONES: Readonly<Record<Explanation['kind'], Tone | undefined>> = {
  clause: 'keyword',
  value: undefined,
  cast: 'warning',
  failure: 'bad',
};

/** Fails with the statement's first error, placed in the command if the statement was written there. */
function refuseIfFailed(
  { diagnostics: [first], failed }: StatementResult,
  { text, rest }: CommandCall,
  added = 0,
): void {
  if (!failed || !first) return;
  const shift = (offset: number): number => text.lastIndexOf(rest) + Math.max(0, offset - added);
  const { severity, code, message, hint, notes, span } = first;
  const place = rest ? { start: shift(span.start), end: shift(span.end) } : NOWHERE;
  throw new Refusal({ severity, code, message, hint, notes, span: place });
}

/** The statement after the command, or else the last one, in the environment that it met. */
function subjectOf({ session, rest, name }: CommandCall, explain: boolean): StatementResult {
  if (rest.trim()) return session.check(rest, { explain });
  const { text, before, leading } = session.snapshot().last ?? fail(problems.noStatement(name));
  return session.check(text, { explain, environment: before, leading });
}

function treeOf(result: StatementResult, call: CommandCall): TypedStatement {
  if (result.outcome?.tree) return result.outcome.tree;
  refuseIfFailed(result, call);
  return fail(problems.noQuery(call.name, result.command));
}

function lookupOf({ after, before }: StatementResult): Lookup {
  return new Lookup(after.catalog, before.searchPath);
}

function type(call: CommandCall): Block[] {
  if (!call.rest.trim()) fail(problems.noExpression());
  const isQuery = /^\s*(select|values|with|table)\s/i.test(call.rest);
  const result = call.session.check(isQuery ? call.rest : `${SELECT}${call.rest}`);
  refuseIfFailed(result, call, isQuery ? 0 : SELECT.length);
  for (const { severity, code, name, message, hint } of result.diagnostics)
    call.report({ severity, code, name, message, hint });
  const { columns = [], parameters } = result;
  const named = columns.length > 1 || parameters.length > 0;
  const rows: Inline[][] = [
    ...columns.map(({ name, type, nullable, reason = '' }): Inline[] => [
      ...(named ? [{ text: name, tone: 'name' } as const] : []),
      { text: type, tone: 'type' },
      nullable ? 'nullable' : 'not null',
      { text: reason, tone: 'muted' },
    ]),
    ...parameters.map(({ type }, at): Inline[] => [
      { text: `$${at + 1}`, tone: 'name' },
      { text: type, tone: 'type' },
    ]),
  ];
  return [{ kind: 'table', rows }];
}

function nodeOf({ kind, text, type, notes, children }: Explanation): TreeNode {
  return {
    label: [{ text, tone: TONES[kind] }, ...(type ? ['  ', { text: type, tone: 'type' } as const] : [])],
    notes: notes?.map((note) => ({ text: note, tone: 'muted' })),
    children: children?.map(nodeOf),
  };
}

/** A statement with an error is explained as far as it was checked, which is no failure of the command. */
function why(call: CommandCall): Block[] {
  const result = subjectOf(call, true);
  const lookup = lookupOf(result);
  const explanation = explainStatement(treeOf(result, call), {
    text: result.text,
    lookup,
    spell: (type) => formatType(lookup, typeof type === 'number' ? plain(type) : type, call.session.language.rules),
  });
  return [
    { kind: 'tree', roots: [nodeOf(explanation)] },
    ...(result.failed ? [{ kind: 'result', result } as const] : []),
  ];
}

function canonical(call: CommandCall): Block[] {
  const result = subjectOf(call, false);
  refuseIfFailed(result, call);
  const tree = treeOf(result, call);
  if (result.outcome?.diagnostics.some(({ name }) => name === 'not-checked')) fail(problems.notAllChecked());
  const text = printStatement(tree, { lookup: lookupOf(result), rules: call.session.language.rules });
  return [{ kind: 'code', language: 'sql', text: `${text};` }];
}

export const commands: readonly Command[] = [
  {
    names: ['type'],
    usage: 'EXPR [FROM ...]',
    summary: 'show the type of an expression',
    completes: 'expression',
    run: type,
  },
  {
    names: ['why'],
    usage: '[STATEMENT]',
    summary: 'explain each type, cast and overload in a statement (by default the last)',
    completes: 'statement',
    run: why,
  },
  {
    names: ['canonical'],
    usage: '[STATEMENT]',
    summary: 'write a statement out with all its names and casts',
    completes: 'statement',
    run: canonical,
  },
];
