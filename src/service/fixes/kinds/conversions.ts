// A value of one type where another is wanted.
import type { Expr } from '../../../syntax/ast/expression.js';
import { insertion } from '../edits.js';
import { asGuess, asString, excerpt, type Proposal, type Site } from '../site.js';

const NEEDS_NO_PARENTHESES = [
  'column',
  'literal',
  'parameter',
  'call',
  'cast',
  'subquery',
  'array',
  'conditional',
  'case',
] as const;
const VALUES = [...NEEDS_NO_PARENTHESES, 'operation', 'indirection', 'currentValue'] as const;

const SHORT_NAMES: Readonly<Record<string, string>> = {
  'timestamp with time zone': 'timestamptz',
  'timestamp without time zone': 'timestamp',
  'character varying': 'varchar',
  character: 'text',
};

export function cast(site: Site, expr: Pick<Expr, 'span'> & { kind: string }, type: string): Proposal {
  const { start, end } = expr.span;
  const suffix = `::${SHORT_NAMES[type] ?? type}`;
  const isBare = (NEEDS_NO_PARENTHESES as readonly string[]).includes(expr.kind) && site.text[start] !== '-';
  const edits = isBare ? [insertion(end, suffix)] : [insertion(start, '('), insertion(end, `)${suffix}`)];
  return { title: `cast ${excerpt(site.textOf(expr))} with ${suffix}`, edits };
}

/** The same constant, written for another type. */
export function retyped(site: Site, expr: Expr, type: string): Proposal | undefined {
  if (expr.kind !== 'literal' || expr.form === 'string' || expr.form === 'null' || type === 'unknown') return undefined;
  const { value, form, span } = expr;
  const hint = `this has to be ${type}`;
  if (type === 'boolean')
    return value === '0' || value === '1'
      ? site.replaceSpan(span, site.sql([String(value === '1')]), 'a boolean is TRUE or FALSE')
      : undefined;
  if (form === 'boolean' && ['integer', 'smallint', 'bigint', 'bit'].includes(type))
    return site.replaceSpan(span, value === 'true' ? '1' : '0', hint);
  return site.replaceSpan(span, asString(value), hint);
}

/** A member of a JSON value, as the wanted type. */
export function fromJson(site: Site, expr: Expr, type: string): Proposal | undefined {
  if (expr.kind !== 'operation' || !['->', '#>', '->>', '#>>'].includes(expr.operator.name)) return undefined;
  const { name, span } = expr.operator;
  const arrow = name.length === 2 ? [insertion(span.end, '>')] : [];
  if (type === 'text')
    return arrow[0] && { title: `write ${name}>`, edits: arrow, hint: `${name} gives JSON, and ${name}> gives text` };
  const { title, edits } = cast(site, expr, type);
  return { title, edits: [...arrow, ...edits], hint: `a member of a JSON value has to be cast to ${type}` };
}

export function* conversions(site: Site): Generator<Proposal> {
  const { problem, facts, words, at, sql } = site;
  if (site.is('column-type-change-needs-cast')) yield* usingClause(site);
  if (site.is('unknown-parameter-type') && words.kind(at) === 'parameter') yield asGuess(site.append(at, '::text'));
  if (
    !site.is(
      'assignment-type-mismatch default-type-mismatch type-mismatch no-common-type unknown-value-type invalid-cast',
    )
  )
    return;
  const around = site.around(...VALUES) as Expr[];
  const expr =
    around.findLast(({ span }) => span.start === problem.span.start && span.end <= problem.span.end) ?? around[0];
  const { wanted, given } = facts;
  if (!expr) return;
  if (expr.kind === 'array' && expr.elements.length === 0) yield asGuess(cast(site, expr, 'text[]'));
  if (site.is('invalid-cast') && expr.kind === 'cast' && expr.type.name.name.startsWith('timestamp'))
    yield asGuess(site.replaceSpan(expr.span, sql`to_timestamp(${site.textOf(expr.operand)})`));
  if (!wanted) return;
  if (site.is('type-mismatch') && wanted === 'boolean' && expr.kind !== 'literal') {
    if (given && ['integer', 'bigint', 'smallint'].includes(given))
      yield asGuess(site.replaceSpan(expr.span, `${site.textOf(expr)} <> 0`));
    const member = fromJson(site, expr, wanted);
    if (member) yield member;
    return;
  }
  const constant = retyped(site, expr, wanted);
  if (constant) yield constant;
  if (wanted.endsWith('[]') && !given?.endsWith('[]'))
    yield site.replaceSpan(expr.span, sql`array[${site.textOf(expr)}]`);
  if (site.is('no-common-type') && given && ['text', 'character varying'].includes(given)) {
    const edits = siblings(site, expr).flatMap(
      (each) => (retyped(site, each, 'text') ?? cast(site, each, 'text')).edits,
    );
    if (edits.length > 0) yield { title: 'make the other values text', edits };
  }
  if (expr.kind !== 'literal') yield fromJson(site, expr, wanted) ?? cast(site, expr, wanted);
}

/** The values that have to share a type with this one, but for strings and NULL, which take any. */
export function siblings(site: Site, expr: Expr): Expr[] {
  const groups = site.around('conditional', 'case', 'setOperation').flatMap((node): (Expr | undefined)[][] => {
    if (node.kind === 'conditional') return [[...node.args]];
    if (node.kind === 'case') return [[...node.branches.map(({ result }) => result), node.otherwise]];
    const { left, right } = node;
    if (left.kind !== 'select' || right.kind !== 'select') return [];
    return left.targets.map((target, at) => [target.expr, right.targets[at]?.expr]);
  });
  return (groups.find((group) => group.includes(expr)) ?? []).flatMap((each) =>
    !each || each === expr || (each.kind === 'literal' && (each.form === 'string' || each.form === 'null')) ? [] : each,
  );
}

function* usingClause(site: Site): Generator<Proposal> {
  const { words, at, sql } = site;
  const type = words.find(at, 'type');
  if (type === undefined) return;
  const last = words.next(type, ',') - 1;
  for (const through of ['', '::text'])
    yield site.append(last, sql` using ${words.text(at)}${through}::${words.text(type + 1, last)}`);
}
