// Expressions, with the parentheses that precedence demands.
import type {
  ArrayComparison,
  Choice,
  Connective,
  FieldAccess,
  OperatorCall,
  Part,
  SpecialForm,
  SubqueryValue,
  TypedExpr,
  TypedIndex,
} from '../../catalog/typed/expression.js';
import { sameType, T } from '../../catalog/typed/type.js';
import { compositeOf } from '../../types/kinds.js';
import { call, windowClauses } from './calls.js';
import { constant, isWritten, typedValue, withOperand } from './casts.js';
import { enclosed, hanging, words } from './layout.js';
import { type Printed, RANK } from './precedence.js';
import type { Printer } from './printer.js';
import { convertedQuery, statement } from './query.js';

const OPERATOR_RANKS: ReadonlyMap<string, number> = new Map([
  ...['=', '<>', '<', '<=', '>', '>='].map((symbol) => [symbol, RANK.comparison] as const),
  ...['+', '-'].map((symbol) => [symbol, RANK.sum] as const),
  ...['*', '/', '%'].map((symbol) => [symbol, RANK.product] as const),
  ...['LIKE', 'NOT LIKE', 'ILIKE', 'NOT ILIKE'].map((symbol) => [symbol, RANK.pattern] as const),
  ['^', RANK.power],
]);

const KEYWORD_OPERATORS: Readonly<Record<string, string>> = {
  '~~': 'LIKE',
  '!~~': 'NOT LIKE',
  '~~*': 'ILIKE',
  '!~~*': 'NOT ILIKE',
};

/** `least` is the loosest rank that can stand here without parentheses. */
export function expression(p: Printer, expr: TypedExpr | undefined, least = 0): string {
  return expr ? atLeast(printed(p, expr), least) : '';
}

export function atLeast([text, rank]: Printed, least: number): string {
  return rank < least ? `(${text})` : text;
}

export function list(p: Printer, exprs: readonly (TypedExpr | undefined)[]): string {
  return exprs.map((expr) => expression(p, expr)).join(', ');
}

export function printed(p: Printer, expr: TypedExpr): Printed {
  switch (expr.kind) {
    case 'constant':
    case 'parameter':
    case 'cast':
    case 'array':
    case 'row':
      return typedValue(p, expr);
    case 'variable':
      return [expr.name === 'value' ? 'VALUE' : p.name(expr.name), RANK.name];
    case 'column':
      return [`${p.prefix(expr.source)}${p.bareColumn(expr.source, expr.index)}`, RANK.name];
    case 'systemColumn':
      return [`${p.prefix(expr.source)}${expr.name}`, RANK.name];
    case 'wholeRow':
      return [p.wholeRow(expr.source), RANK.primary];
    case 'output':
      // Only the ORDER BY of a VALUES list can compute with a result column.
      return [`column${expr.index + 1}`, RANK.name];
    case 'merged':
      return [`COALESCE(${list(p, [expr.left, expr.right])})`, RANK.primary];
    case 'firstOf':
      return [`${expr.form.toUpperCase()}(${list(p, expr.args)})`, RANK.primary];
    case 'grouping':
      return [`GROUPING(${list(p, expr.args)})`, RANK.primary];
    case 'call':
      return [call(p, expr), RANK.primary];
    case 'operator':
      return operation(p, expr);
    case 'connective':
      return connective(p, expr);
    case 'test': {
      const operand = expression(p, expr.operand, RANK.pattern);
      if (expr.asValue) return [words(operand, 'IS', !expr.negated && 'NOT', 'DISTINCT FROM NULL'), RANK.test];
      return [words(operand, 'IS', expr.negated && 'NOT', expr.value.toUpperCase()), RANK.test];
    }
    case 'comparison': {
      if (expr.form === 'nullif') return [`NULLIF(${list(p, expr.equals.args)})`, RANK.primary];
      const operands = expr.equals.args.map((arg) => expression(p, arg, RANK.pattern));
      return [operands.join(` IS ${expr.form.toUpperCase()} FROM `), RANK.test];
    }
    case 'arrayComparison':
      return arrayComparison(p, expr);
    case 'rowComparison':
      return [`${rowOf(p, expr.pairs, 0)} ${symbolOf(p, expr.pairs[0])} ${rowOf(p, expr.pairs, 1)}`, RANK.comparison];
    case 'case':
      return [choice(p, expr), RANK.primary];
    case 'field':
      return [`(${expression(p, expr.operand)}).${p.name(fieldName(p, expr))}`, RANK.primary];
    case 'subscript':
      return [`${expression(p, expr.operand, RANK.name)}${subscripts(p, expr.indexes)}`, RANK.primary];
    case 'subquery':
      return subquery(p, expr);
    case 'collate':
      return [`${expression(p, expr.operand, RANK.collate)} COLLATE ${p.object(expr.collation)}`, RANK.collate];
    case 'special':
      return special(p, expr);
    case 'default':
      return ['DEFAULT', RANK.primary];
    case 'caseSubject':
    case 'faulty':
      return ['NULL', RANK.primary];
  }
}

export function operatorSymbol(p: Printer, id: number): string {
  const operator = p.catalog.operator(id);
  const qualifier = p.qualifier(operator);
  return qualifier ? `OPERATOR(${qualifier}${operator.name})` : operator.name;
}

function symbolOf(p: Printer, operator: OperatorCall | undefined): string {
  return operator ? operatorSymbol(p, operator.operator) : '=';
}

function operation(p: Printer, expr: OperatorCall): Printed {
  const [left, right] = expr.args;
  const written = symbolOf(p, expr);
  if (!right) {
    const operand = expression(p, left, RANK.cast);
    return written === '-' || written === '+'
      ? [`${written}${operand}`, RANK.sign]
      : [`${written} ${operand}`, RANK.test];
  }
  const symbol = KEYWORD_OPERATORS[written] ?? written;
  const rank = OPERATOR_RANKS.get(symbol) ?? RANK.operator;
  const chains = rank > RANK.pattern;
  return [`${expression(p, left, chains ? rank : rank + 1)} ${symbol} ${expression(p, right, rank + 1)}`, rank];
}

function connective(p: Printer, { operator, operands }: Connective): Printed {
  if (operator !== 'not') {
    // An AND inside an OR gets parentheses that only a reader needs.
    const texts = operands.map((operand, at) =>
      words(at > 0 && operator.toUpperCase(), expression(p, operand, RANK.not)),
    );
    return [hanging(texts), RANK.connective];
  }
  const [operand] = operands;
  const isIn = operand?.kind === 'subquery' && operand.form === 'any' && symbolOf(p, operand.comparisons?.[0]) === '=';
  return isIn ? subquery(p, operand, 'NOT IN') : [`NOT ${expression(p, operand, RANK.operator)}`, RANK.not];
}

function arrayComparison(p: Printer, { comparison, quantifier, fromList }: ArrayComparison): Printed {
  const [value, array] = comparison.args;
  const [left, symbol] = [expression(p, value, RANK.sum), symbolOf(p, comparison)];
  let items = array;
  while (items?.kind === 'cast' && !isWritten(p, items)) items = items.operand;
  if (fromList && items?.kind === 'array' && (symbol === '=' || symbol === '<>')) {
    return [`${left} ${quantifier === 'any' ? 'IN' : 'NOT IN'} (${list(p, items.elements)})`, RANK.comparison];
  }
  // Without the cast, a subquery here would be read as the rows to compare with.
  const right = items?.kind === 'subquery' && items.form === 'scalar' ? `::${p.type(items.type)}` : '';
  return [`${left} ${symbol} ${quantifier.toUpperCase()} (${expression(p, array)}${right})`, RANK.comparison];
}

function rowOf(p: Printer, pairs: readonly OperatorCall[], side: number): string {
  const fields = pairs.map((pair) => pair.args[side]);
  return `${pairs.length < 2 ? 'ROW' : ''}(${list(p, fields)})`;
}

function choice(p: Printer, { subject, branches, otherwise }: Choice): string {
  const operands = branches.map(({ condition }) => (subject && condition.kind === 'operator' ? condition.args : []));
  // The casts of the subject can be written only if all branches agree on them.
  const [first] = operands[0] ?? [];
  const agree = first && operands.every(([own]) => own && sameType(own.type, first.type));
  const head = words('CASE', subject && expression(p, agree ? withOperand(first, subject) : subject));
  const arms = branches.map(({ condition, result }, at) => {
    return `WHEN ${expression(p, operands[at]?.[1] ?? condition)} THEN ${expression(p, result)}`;
  });
  const body = hanging([head, ...arms, ...(otherwise ? [`ELSE ${expression(p, otherwise)}`] : [])]);
  return `${body}${body.includes('\n') ? '\n' : ' '}END`;
}

function fieldName(p: Printer, { operand, name, number }: FieldAccess): string {
  return compositeOf(p.catalog, operand.type.id)?.columns.find((column) => column.number === number)?.name ?? name;
}

export function subscripts(p: Printer, indexes: readonly TypedIndex[]): string {
  const bounds = ({ slice, lower, upper }: TypedIndex): string =>
    slice ? `${expression(p, lower)}:${expression(p, upper)}` : expression(p, upper);
  return indexes.map((index) => `[${bounds(index)}]`).join('');
}

function subquery(p: Printer, { form, query, comparisons }: SubqueryValue, keyword?: string): Printed {
  if (!comparisons || form === 'scalar' || form === 'exists' || form === 'array') {
    const prefix = form === 'exists' ? 'EXISTS ' : form === 'array' ? 'ARRAY' : '';
    return [`${prefix}${enclosed(statement(p, query))}`, RANK.primary];
  }
  const conversions = comparisons.flatMap((pair) => pair.args[1] ?? []);
  const [value] = comparisons[0]?.args ?? [];
  const isValue = comparisons.length === 1 && form !== 'row' && !(value?.kind === 'row' && value.type.id === T.record);
  const left = isValue ? expression(p, value, RANK.sum) : rowOf(p, comparisons, 0);
  const symbol = symbolOf(p, comparisons[0]);
  const middle = form === 'any' && symbol === '=' ? 'IN' : words(symbol, form !== 'row' && form.toUpperCase());
  return [`${left} ${keyword ?? middle} ${enclosed(convertedQuery(p, query, conversions))}`, RANK.comparison];
}

function special(p: Printer, { parts: all, aggregation }: SpecialForm): Printed {
  return [words(parts(p, all), aggregation && windowClauses(p, aggregation)), RANK.primary];
}

/** Some holes take only a literal or a primary expression, so literals stand bare and the rest is enclosed. */
export function parts(p: Printer, all: readonly Part[]): string {
  let text = '';
  for (const [at, part] of all.entries()) {
    const [before, after] = [all[at - 1], all[at + 1]];
    const isDelimited =
      typeof before === 'string' && /[(,]$/.test(before) && typeof after === 'string' && /^[),]/.test(after);
    const piece = partText(p, part, isDelimited);
    const isTight = !text || text.endsWith('(') || /^[),]/.test(piece) || (piece === '(' && at === 1);
    text += isTight || !piece ? piece : ` ${piece}`;
  }
  return text;
}

function partText(p: Printer, part: Part, isDelimited: boolean): string {
  if (typeof part === 'string') return part;
  if (part.kind === 'name') return p.name(part.name);
  if (part.kind === 'type') return p.type(part.type);
  if (part.kind === 'query') return statement(p, part.query);
  if (isDelimited) return expression(p, part);
  return part.kind === 'constant' ? constant(p, part) : expression(p, part, RANK.primary);
}
