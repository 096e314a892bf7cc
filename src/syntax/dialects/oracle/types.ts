import type { TypeName } from '../../ast/common.js';
import type { Expr } from '../../ast/expression.js';
import { literal } from '../../lower/build.js';
import type { Handlers, Lowering } from '../../lower/lowering.js';
import { postgresLowering } from '../../lower/postgres.js';
import { typePath } from '../../lower/types.js';
import type { Cst } from '../../tree/cst.js';
import { ownType } from '../shared.js';

const GREATEST_PRECISION = '38';

/** `*` is the greatest precision. BYTE and CHAR are left out. */
function modifiers(cx: Lowering, parent: Cst): Expr[] {
  const written = parent.all('type_arguments').flatMap((list) => list.children.slice(1, -1));
  return written
    .filter((item) => !item.isKeyword)
    .map((item) => literal('integer', item.type === '*' ? GREATEST_PRECISION : cx.numeral(item), item.span));
}

function builtinName(node: Cst): string {
  if (node.has('TIMESTAMP'))
    return `timestamp${node.has('LOCAL') ? ' with local time zone' : node.has('WITH') ? ' with time zone' : ''}`;
  if (!node.has('CHAR') && !node.has('CHARACTER')) return node.words();
  return (node.has('NATIONAL') ? 'n' : '') + (node.has('VARYING') ? 'varchar2' : 'char');
}

/** Whatever fields are written, an interval is of one of two types. */
export function intervalType(cx: Lowering, fields: Cst): TypeName {
  const name = fields.has('YEAR') || fields.has('MONTH') ? 'interval year to month' : 'interval day to second';
  // Before a precision of the seconds alone stands the default one of the days.
  const onlyLast = fields.all('type_arguments').length === 1 && fields.at(1).type !== 'type_arguments';
  const written = modifiers(cx, fields);
  return ownType(cx, name, fields.span, onlyLast ? [literal('integer', '2', fields.span), ...written] : written);
}

export const types: Handlers<TypeName> = {
  ...postgresLowering.types,
  named_type(cx, node) {
    const name = typePath(cx, node.without('VARYING'), 3);
    if (node.has('VARYING'))
      return name.name === 'NCHAR'
        ? ownType(cx, 'nvarchar2', node.span, modifiers(cx, node))
        : cx.refuseToken(node.get('VARYING').start);
    const qualifiers = name.name === 'XMLTYPE' ? [] : name.qualifiers;
    return { name: { ...name, qualifiers }, modifiers: modifiers(cx, node), isArray: false, span: node.span };
  },
  builtin_type: (cx, node) => ownType(cx, builtinName(node), node.span, modifiers(cx, node)),
  interval_type: (cx, node) => intervalType(cx, node.at(1)),
  reference_type: (cx, node) => ownType(cx, 'ref', node.span),
  column_type(cx, node) {
    const ofColumn = cx.word(node.at(-1)) === 'TYPE';
    return {
      name: typePath(cx, node.with(node.children.slice(0, -1)), 4),
      modifiers: [],
      isArray: false,
      ofColumn,
      span: node.span,
    };
  },
};
