// The types that declarations name. Variables keep no lengths, as nothing is checked against those before a run.
import type { ValueType } from '../../../catalog/objects/routine.js';
import { plain } from '../../../catalog/typed/type.js';
import type { Context } from '../../../check/context.js';
import { findRelation, mayExistUnseen, relationInQuery } from '../../../check/names.js';
import { unknownColumnOf } from '../../../check/problems.js';
import { undeclaredVariable } from '../../../check/procedural/problems.js';
import { findType, resolveType } from '../../../check/type-name.js';
import { fail } from '../../../diagnostics/problem.js';
import type { QualifiedName } from '../../../syntax/ast/common.js';
import type { DataType } from '../../../syntax/ast/procedural.js';
import { numbered } from '../error-numbers.js';
import { type Block, blocksAround, findMember, OPAQUE } from './names.js';
import { memberType, recordOf, typeOfMember } from './values.js';

function rowOfTable(cx: Context, name: QualifiedName): ValueType {
  if (!findRelation(cx, name) && mayExistUnseen(cx, 'table', name)) return OPAQUE;
  return recordOf(relationInQuery(cx, name).columns);
}

function anchored(cx: Context, block: Block, { kind, name }: Extract<DataType, { name: QualifiedName }>): ValueType {
  const { qualifiers, span } = name;
  const parts = [...qualifiers, name.name];
  const table = { name: qualifiers.at(-1) ?? '', qualifiers: qualifiers.slice(0, -1), span };
  const found = findMember(cx, block, parts, span);
  const own = found && typeOfMember(found.member);
  if (kind === 'rowOf') return own?.row ?? (own && !findRelation(cx, name) ? OPAQUE : rowOfTable(cx, name));
  // A variable can have the name of the table that its type is taken from.
  if (own && (own.fields || found.used === parts.length || !findRelation(cx, table)))
    return parts.slice(found.used).reduce((holder, part) => memberType(cx, holder, part, span), own);
  if (qualifiers.length === 0)
    fail(
      undeclaredVariable(
        name.name,
        [...blocksAround(block)].flatMap(({ members }) => [...members.keys()]),
      ),
      span,
    );
  const { fields } = rowOfTable(cx, table);
  const column = fields?.find((each) => each.name === name.name);
  if (fields && !column)
    fail(
      numbered(
        unknownColumnOf(
          name.name,
          table.name,
          fields.map((each) => each.name),
        ),
        'PLS-00302',
      ),
      span,
    );
  return column ? plain(column.type.id) : OPAQUE;
}

export function dataType(cx: Context, block: Block, written: DataType): ValueType {
  switch (written.kind) {
    case 'opaque':
      return OPAQUE;
    case 'collection':
      return { ...OPAQUE, element: dataType(cx, block, written.element) };
    case 'record':
      return recordOf(written.fields.map(({ name, type }) => ({ name: name.text, type: dataType(cx, block, type) })));
    case 'named': {
      const { qualifiers, name, span } = written.type.name;
      const { member } = findMember(cx, block, [...qualifiers, name], span) ?? {};
      return member?.kind === 'type'
        ? member.type
        : plain((findType(cx, written.type) ?? resolveType(cx, written.type)).id);
    }
    default:
      return anchored(cx, block, written);
  }
}
