// Casts, and the values that take their type from their context.
import type {
  ArrayValue,
  Constant,
  Conversion,
  ParameterRef,
  RowValue,
  TypedExpr,
} from '../../catalog/typed/expression.js';
import { T, type Type } from '../../catalog/typed/type.js';
import { withoutMods } from '../../types/kinds.js';
import { atLeast, list, printed } from './expression.js';
import { standardLiteral, stringLiteral } from './layout.js';
import { type Printed, RANK } from './precedence.js';
import type { Printer } from './printer.js';

type Value = Constant | ParameterRef | ArrayValue | RowValue;

export function constant(p: Printer, { form, value, refersTo, span }: Constant): string {
  if (refersTo && p.catalog.get(refersTo)) return stringLiteral(p.object(refersTo));
  if (form === 'string' && p.spelling.extended) return stringLiteral(value);
  if (form === 'string') return `${/^n'/i.test(p.asWritten(span) ?? '') ? 'N' : ''}${standardLiteral(value)}`;
  if (form === 'bits') return `${value.charAt(0).toUpperCase()}'${value.slice(1)}'`;
  return form === 'null' ? 'NULL' : value;
}

function canBeNamed(p: Printer, { id }: Type): boolean {
  return id !== T.error && id !== T.unknown && p.catalog.type(id).form !== 'pseudo';
}

/** A modifier that an assignment applies is left to it: written out, it would cut a string that is to be refused. */
export function isWritten(p: Printer, cast: Conversion): boolean {
  if (cast.context === 'explicit') return true;
  return !p.plain && cast.type.id !== cast.operand.type.id && canBeNamed(p, cast.type);
}

/** A chain of casts, with `operand` in the place of what lies under them. */
export function withOperand(casts: TypedExpr, operand: TypedExpr): TypedExpr {
  return casts.kind === 'cast' ? { ...casts, operand: withOperand(casts.operand, operand) } : operand;
}

function isValue(expr: TypedExpr): expr is Value {
  return expr.kind === 'constant' || expr.kind === 'parameter' || expr.kind === 'array' || expr.kind === 'row';
}

function bareValue(p: Printer, value: Value): Printed {
  if (value.kind === 'parameter') return [p.asWritten(value.span) ?? `$${value.number}`, RANK.primary];
  if (value.kind === 'array') return [`ARRAY[${list(p, value.elements)}]`, RANK.primary];
  if (value.kind === 'row') return [`ROW(${list(p, value.fields)})`, RANK.primary];
  const text = constant(p, value);
  return [text, text.startsWith('-') ? RANK.sign : RANK.primary];
}

/** Whether the value's type is not told by how it is written. */
function needsType(p: Printer, value: Value): boolean {
  if (value.kind === 'array') return value.elements.length === 0;
  if (p.plain || !p.spelling.extended || !canBeNamed(p, value.type)) return false;
  return value.kind !== 'constant' || value.form === 'string' || value.form === 'null';
}

function casted(p: Printer, operand: Printed, type: Type, lenient = false): Printed {
  if (!p.spelling.extended) return [`${lenient ? 'TRY_CAST' : 'CAST'}(${operand[0]} AS ${p.type(type)})`, RANK.primary];
  return [`${atLeast(operand, RANK.cast)}::${p.type(type)}`, RANK.cast];
}

export function typedValue(p: Printer, expr: Value | Conversion): Printed {
  if (expr.kind !== 'cast') {
    const bare = bareValue(p, expr);
    return needsType(p, expr) ? casted(p, bare, withoutMods(expr.type)) : bare;
  }
  if (!isWritten(p, expr)) return printed(p, expr.operand);
  let { operand } = expr;
  while (operand.kind === 'cast' && !isWritten(p, operand)) operand = operand.operand;
  const inner = isValue(operand) && operand.type.id === expr.type.id ? bareValue(p, operand) : printed(p, operand);
  return casted(p, inner, expr.context === 'explicit' ? expr.type : withoutMods(expr.type), expr.lenient);
}
