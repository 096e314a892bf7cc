import type { Constant, TypedExpr } from '../../catalog/typed/expression.js';
import { type Oid, plain, T, type Type } from '../../catalog/typed/type.js';
import { fail, notChecked } from '../../diagnostics/problem.js';
import type { CurrentValue, Literal, MergeAction } from '../../syntax/ast/expression.js';
import { checkLiteral } from '../../types/literals/index.js';
import { MOST_SECOND_DIGITS } from '../../types/modifiers.js';
import { precisionLowered } from '../problems.js';
import { outwards } from '../scope/resolve.js';
import type { Scope } from '../scope/scope.js';
import { literalContext } from '../type-name.js';
import { faulty } from './faulty.js';
import * as problems from './problems/values.js';

/** The value of an integer as written, which may be in hexadecimal, octal or binary and have underscores. */
export function integerValue(text: string): bigint {
  const magnitude = BigInt(text.replace(/^-|_/g, ''));
  return text.startsWith('-') ? -magnitude : magnitude;
}

function integerType(text: string): Oid {
  if (text.length < 10) return T.int4;
  const value = integerValue(text);
  if (BigInt.asIntN(32, value) === value) return T.int4;
  return BigInt.asIntN(64, value) === value ? T.int8 : T.numeric;
}

const TYPE_OF_FORM = { decimal: T.numeric, string: T.unknown, null: T.unknown, bits: T.bit, boolean: T.bool } as const;

export function checkConstant(scope: Scope, literal: Literal): Constant {
  const { form, value, span } = literal;
  const own = scope.cx.rules.literalType?.(literal, scope.cx.catalog);
  if (own) return { kind: 'constant', form, value, type: own, span };
  const type = plain(form === 'integer' ? integerType(value) : TYPE_OF_FORM[form]);
  const mayFail = form === 'bits' || (form === 'decimal' && /e/i.test(value));
  const problem = mayFail ? checkLiteral(value, type, literalContext(scope.cx)) : undefined;
  if (problem) fail(problem, span);
  return { kind: 'constant', form, value, type, span };
}

/** These two are NULL with no schema on the path, and with no authentication. */
const MAY_BE_NULL: readonly string[] = ['current_schema', 'system_user'];

export function checkCurrentValue(scope: Scope, { name, precision, span }: CurrentValue): TypedExpr {
  const declared = scope.cx.rules.currentValues.get(name);
  if (!declared) {
    scope.cx.report(notChecked(name.toUpperCase()), span);
    return faulty(scope, span);
  }
  const most = scope.cx.rules.modifiers.get(declared.id)?.ranges[0]?.[1] ?? MOST_SECOND_DIGITS;
  const digits = precision === undefined ? undefined : Math.min(precision, most);
  if (digits !== precision) scope.cx.report(precisionLowered(name, most), span);
  const type: Type = digits === undefined ? declared : { id: declared.id, mods: [digits] };
  const perRow = scope.cx.rules.pseudocolumns?.get(name);
  const parts = [digits === undefined ? name.toUpperCase() : `${name.toUpperCase()}(${digits})`];
  return {
    kind: 'special',
    name,
    parts,
    nulls: perRow ?? (MAY_BE_NULL.includes(name) ? 'maybe' : 'never'),
    stable: true,
    volatile: perRow && true,
    type,
    span,
  };
}

export function checkMergeAction(scope: Scope, { span }: MergeAction): TypedExpr {
  if (!outwards(scope).some((level) => level.returnsFromMerge)) fail(problems.mergeActionNotAllowed(), span);
  return {
    kind: 'special',
    name: 'merge_action',
    parts: ['MERGE_ACTION()'],
    nulls: 'never',
    type: scope.cx.rules.currentValues.get('merge_action') ?? plain(T.text),
    span,
  };
}
