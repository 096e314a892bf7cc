// What follows a value: `.name`, `(index)` and `%attribute`. In PL/SQL each becomes a call, named `.NAME`, `.` or `%NAME`.
import type { Argument, Call, Expr } from '../../ast/expression.js';
import { unchecked } from '../../lower/build.js';
import type { Lowering } from '../../lower/lowering.js';
import type { Cst } from '../../tree/cst.js';

function memberCall(name: string, holder: Expr, args: readonly Argument[], node: Cst): Call {
  return {
    kind: 'call',
    name: { name, qualifiers: [], span: node.at(-1).span },
    args: [{ value: holder }, ...args],
    span: node.span,
  };
}

function argumentsOf(cx: Lowering, list: Cst): Argument[] {
  return list.children
    .slice(1, -1)
    .map((each) =>
      each.type === 'named_argument'
        ? { name: cx.name(each.at(0)), value: cx.expr(each.at(-1)) }
        : { value: cx.expr(each) },
    );
}

export function memberAccess(cx: Lowering, node: Cst): Expr {
  const [base, step, { span }] = [node.at(0), node.at(-1), node];
  if (!cx.options.within) return unchecked('an attribute or method of an object', span);
  // A trigger's rows are variables whose names start with a colon.
  if (base.type === 'parameter')
    return { kind: 'column', parts: [cx.text(base).toUpperCase(), cx.word(step)], star: false, span };
  const holder = cx.expr(base);
  if (step.type === 'member_arguments') return memberCall('.', holder, argumentsOf(cx, step), node);
  return memberCall(`.${cx.word(step)}`, holder, [], node);
}

/** `a.b.c.d(arguments)`, which is too long for the name of a routine. */
export function deepCall(cx: Lowering, node: Cst): Expr {
  if (!cx.options.within) return unchecked('an attribute or method of an object', node.span);
  const path = node.at(0);
  const parts = path.children.slice(0, -1).map((part) => cx.word(part));
  const member = memberCall(
    `.${cx.word(path.at(-1))}`,
    { kind: 'column', parts, star: false, span: path.span },
    [],
    path,
  );
  return memberCall('.', member, argumentsOf(cx, node.with(node.children.slice(1))), node);
}

export function cursorAttribute(cx: Lowering, node: Cst): Expr {
  if (!cx.options.within) cx.refuseToken(node.at(1).start, 'the remainder is written MOD(a, b)');
  return memberCall(`%${cx.word(node.at(-1))}`, cx.expr(node.at(0)), [], node);
}
