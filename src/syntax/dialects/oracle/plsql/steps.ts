// Blocks, and the statements in them.
import type { Name } from '../../../ast/common.js';
import type { Expr } from '../../../ast/expression.js';
import type { Action, BodyStep, Declaration } from '../../../ast/procedural.js';
import type { Statement } from '../../../ast/statement.js';
import type { Cursor } from './cursor.js';
import { closingName, declarations } from './declarations.js';
import { cursorQuery, into, procedural, sqlStatement } from './sql.js';

const SQL = [
  'SELECT',
  'WITH',
  '(',
  'INSERT',
  'UPDATE',
  'DELETE',
  'MERGE INTO',
  'SAVEPOINT',
  'SET TRANSACTION',
  'LOCK TABLE',
];
const OWN = [
  'NULL',
  'RETURN',
  'GOTO',
  'RAISE',
  'OPEN',
  'CLOSE',
  'FETCH',
  'PIPE ROW',
  'PRAGMA',
  'EXECUTE IMMEDIATE',
  'COMMIT',
  'ROLLBACK',
];
const CLOSERS = ['END', 'EXCEPTION', 'ELSE', 'ELSIF', 'WHEN'];

const asStep = (statement: Statement): BodyStep => ({ kind: 'statement', statement });
const evaluation = (tag: string, value: Expr): Statement =>
  procedural(tag, { kind: 'evaluate', values: [value] }, value.span);
const test = (tag: string, condition: Expr): Statement => procedural(tag, { kind: 'test', condition }, condition.span);

function steps(cursor: Cursor): BodyStep[] {
  const all: BodyStep[] = [];
  do {
    const label = cursor.take('< <') ? cursor.name() : undefined;
    if (label) {
      cursor.expect('> >');
      all.push({ kind: 'label', name: label });
      if (cursor.sees('< <')) continue;
    }
    if (cursor.isDone || cursor.sees(...CLOSERS)) cursor.refuse('a statement');
    all.push(...cursor.nested(() => step(cursor, label)));
    cursor.expect(';');
  } while (!cursor.sees(...CLOSERS));
  return all;
}

/** From BEGIN, or the EXECUTE that stands for it, to END. */
export function block(cursor: Cursor, declared: readonly Declaration[], name?: Name): BodyStep {
  if (cursor.at > 0 || !cursor.take('EXEC', 'EXECUTE')) cursor.expect('BEGIN');
  const own = steps(cursor);
  const handlers: BodyStep[][] = [];
  if (cursor.take('EXCEPTION'))
    while (cursor.take('WHEN')) {
      const caught: BodyStep[] = [];
      do if (!cursor.take('OTHERS')) caught.push(asStep(evaluation('WHEN', cursor.expression('OR', 'THEN'))));
      while (cursor.expect('OR', 'THEN') === 'OR');
      handlers.push([...caught, ...steps(cursor)]);
    }
  cursor.expect('END');
  return { kind: 'block', name, declarations: declared, steps: own, handlers, end: cursor.span(cursor.at - 1) };
}

/** Declarations, a block, and the name after it. */
export function body(cursor: Cursor, name?: Name): BodyStep {
  const read = block(cursor, declarations(cursor, body), name);
  closingName(cursor, name);
  return read;
}

/** What a WHEN compares a CASE's selector with. It may be only the second half of a condition, such as `> 9`. */
function choices(cursor: Cursor): Statement {
  const from = cursor.at;
  const values: Expr[] = [];
  do {
    if (cursor.sees('<', '>', '=', '<=', '>=', '<>', '!=', 'IS', 'NOT', 'IN', 'LIKE', 'BETWEEN'))
      cursor.skipTo(',', 'THEN');
    else values.push(cursor.expression(',', 'THEN'));
  } while (cursor.take(','));
  return procedural('WHEN', { kind: 'evaluate', values }, cursor.span(from));
}

function branches(cursor: Cursor, closer: 'IF' | 'CASE'): BodyStep[] {
  const selector = closer === 'CASE' && !cursor.sees('WHEN') ? cursor.expression('WHEN') : undefined;
  if (closer === 'CASE') cursor.expect('WHEN');
  const condition = (): Statement => {
    const read = selector ? choices(cursor) : test(closer, cursor.expression('THEN'));
    cursor.expect('THEN');
    return read;
  };
  const first = condition();
  const arms = [steps(cursor)];
  // A later condition heads its arm, so that thousands of them do not nest.
  while (cursor.take(closer === 'IF' ? 'ELSIF' : 'WHEN')) arms.push([asStep(condition()), ...steps(cursor)]);
  // A CASE that matches nothing raises an error.
  const unmatched =
    closer === 'IF' ? [] : [asStep(procedural('RAISE', { kind: 'evaluate', values: [] }, cursor.span(cursor.at)))];
  const otherwise = cursor.take('ELSE') ? steps(cursor) : unmatched;
  cursor.expect(`END ${closer}`);
  closingName(cursor, undefined);
  const branch: BodyStep = { kind: 'branch', test: first, arms: [...arms, otherwise] };
  return selector ? [asStep(evaluation('CASE', selector)), branch] : [branch];
}

function loop(cursor: Cursor, label: Name | undefined, isEndless: boolean, condition?: Expr): BodyStep {
  cursor.expect('LOOP');
  const inside = steps(cursor);
  cursor.expect('END LOOP');
  closingName(cursor, undefined);
  return { kind: 'loop', test: condition && test('WHILE', condition), steps: inside, label, isEndless };
}

/** The variable of FOR or FORALL, with what it runs over. */
function iterator(cursor: Cursor, name: Name, stops: string[]): Declaration {
  cursor.skipTo('IN');
  cursor.expect('IN');
  cursor.take('REVERSE');
  const [from, end] = [cursor.at, cursor.find(...stops)];
  if (
    cursor.take('INDICES OF', 'VALUES OF', 'PAIRS OF', 'REPEAT', '( EXECUTE') ||
    cursor.find(',', 'BY', 'WHILE', 'WHEN') < end
  ) {
    cursor.at = end;
    return { kind: 'variable', name, type: { kind: 'opaque' } };
  }
  let opening = 0;
  while (cursor.peek(opening) === '(') opening++;
  if (opening > 0 && ['SELECT', 'WITH'].includes(cursor.peek(opening))) {
    cursor.at = end;
    return { kind: 'loopRow', name, query: cursorQuery(cursor, from, end) };
  }
  // The second dot of `1..9` is the start of a number to the lexer.
  const dots = cursor.words
    .slice(from, end)
    .find(({ text, end: after }) => text === '.' && cursor.source[after] === '.');
  if (!dots) return { kind: 'loopRow', name, cursor: cursor.expression(...stops) };
  cursor.at = end;
  const whole = cursor.span(from);
  const bounds = [
    { ...whole, end: dots.start },
    { ...whole, start: dots.end + 1 },
  ];
  return { kind: 'loopIndex', name, bounds: bounds.map((span) => cursor.expressionIn(span)) };
}

/** The text of dynamic SQL, and the variables that it reads and fills. */
function dynamicSql(cursor: Cursor): Action {
  const stops = ['INTO', 'BULK', 'USING', 'RETURNING', 'RETURN', 'SAVE', ','];
  const values = [cursor.expression(...stops)];
  while (cursor.take('RETURNING', 'RETURN') || cursor.sees('INTO', 'BULK', 'USING', ',')) {
    cursor.expect('INTO', 'BULK COLLECT INTO', 'USING', ',');
    cursor.take('IN OUT', 'IN', 'OUT');
    values.push(cursor.expression(...stops));
  }
  cursor.take('SAVE EXCEPTIONS');
  return { kind: 'evaluate', values, unchecked: 'SQL in a string' };
}

function ownStatement(cursor: Cursor, tag: string): Statement[] {
  const from = cursor.at - tag.split(' ').length;
  const made = (action: Action): Statement => procedural(tag, action, cursor.span(from));
  switch (tag) {
    case 'RETURN':
      return [made({ kind: 'return', value: cursor.sees(';') ? undefined : cursor.expression() })];
    case 'GOTO':
      return [made({ kind: 'goto', label: cursor.name() })];
    case 'RAISE':
      return [cursor.sees(';') ? made({ kind: 'rethrow' }) : evaluation(tag, cursor.expression())];
    case 'CLOSE':
    case 'PIPE ROW':
      return [evaluation(tag, cursor.expression())];
    case 'OPEN': {
      const opened = evaluation(tag, cursor.expression('FOR'));
      if (!cursor.take('FOR')) return [opened];
      if (!cursor.sees('SELECT', 'WITH', '( SELECT', '( WITH', '( (')) return [opened, made(dynamicSql(cursor))];
      const start = cursor.at;
      cursor.skipTo();
      return [opened, cursor.sql(cursor.span(start))];
    }
    case 'FETCH': {
      const source = cursor.expression('INTO', 'BULK');
      const fetch = made({ kind: 'fetch', cursor: source, ...(into(cursor, 'LIMIT') ?? cursor.refuse('INTO')) });
      return cursor.take('LIMIT') ? [fetch, evaluation('LIMIT', cursor.expression())] : [fetch];
    }
    case 'EXECUTE IMMEDIATE':
      return [made(dynamicSql(cursor))];
    default:
      if (tag !== 'NULL') cursor.skipTo();
      return [];
  }
}

/** EXIT or CONTINUE. */
function jump(cursor: Cursor): BodyStep {
  const from = cursor.at;
  const tag = cursor.expect('EXIT', 'CONTINUE');
  const label = cursor.sees(';', 'WHEN') ? undefined : cursor.name();
  const taken = asStep(procedural(tag, { kind: tag === 'EXIT' ? 'break' : 'continue', label }, cursor.span(from)));
  return cursor.take('WHEN') ? { kind: 'branch', test: test(tag, cursor.expression()), arms: [[taken], []] } : taken;
}

function callOrAssignment(cursor: Cursor): Statement {
  const from = cursor.at;
  const first = cursor.expression(':=');
  if (cursor.take(':='))
    return procedural(':=', { kind: 'assign', target: first, value: cursor.expression() }, cursor.span(from));
  if (first.kind === 'call' || first.kind === 'column')
    return procedural('CALL', { kind: 'invoke', callee: first }, first.span);
  return first.kind === 'unchecked' ? first : cursor.refuse(':=');
}

/** One statement, up to its semicolon. */
export function step(cursor: Cursor, label?: Name): BodyStep[] {
  // These words are not reserved, so a variable or a package can have one as its name.
  if (cursor.peek(1) === ':=' || cursor.peek(1) === '.') return [asStep(callOrAssignment(cursor))];
  if (cursor.take('DECLARE') || cursor.sees('BEGIN')) {
    const inner = block(cursor, declarations(cursor, body), label);
    closingName(cursor, undefined);
    return [inner];
  }
  if (cursor.sees('EXIT', 'CONTINUE')) return [jump(cursor)];
  if (cursor.take('IF')) return branches(cursor, 'IF');
  if (cursor.take('CASE')) return branches(cursor, 'CASE');
  if (cursor.sees('LOOP')) return [loop(cursor, label, true)];
  if (cursor.take('WHILE'))
    return [loop(cursor, label, cursor.sees('TRUE LOOP', '( TRUE ) LOOP'), cursor.expression('LOOP'))];
  const repeats = cursor.take('FOR', 'FORALL');
  if (repeats) {
    const stops = repeats === 'FOR' ? ['LOOP'] : ['INSERT', 'UPDATE', 'DELETE', 'MERGE', 'EXECUTE', 'SAVE'];
    const name = cursor.name();
    const paired = cursor.take(',')
      ? [{ kind: 'variable', name: cursor.name(), type: { kind: 'opaque' } } as const]
      : [];
    const variable = iterator(cursor, name, stops);
    cursor.take('SAVE EXCEPTIONS');
    const inside = repeats === 'FOR' ? [loop(cursor, label, false)] : cursor.nested(() => step(cursor));
    return [{ kind: 'block', name: label, declarations: [variable, ...paired], steps: inside, handlers: [] }];
  }
  // `(value AS supertype).method` is a call.
  if (cursor.sees(...SQL) && !cursor.sees(`( ${cursor.peek(1)} AS`)) return sqlStatement(cursor).map(asStep);
  const isCall = cursor.sees('OPEN (', 'CLOSE (', 'OPEN ;', 'CLOSE ;');
  const tag = isCall ? undefined : cursor.take(...OWN);
  return (tag ? ownStatement(cursor, tag) : [callOrAssignment(cursor)]).map(asStep);
}
