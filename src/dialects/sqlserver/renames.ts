// sp_rename and ALTER SCHEMA ... TRANSFER. Only the catalog says what kind of thing they name.
import { isBuiltin } from '../../catalog/catalog.js';
import type { Relation } from '../../catalog/objects/relation.js';
import type { Context } from '../../check/context.js';
import { findNamed, findRelation } from '../../check/names.js';
import type { Answer } from '../../check/outcome.js';
import type { StatementRule } from '../../check/rules.js';
import { notChecked } from '../../diagnostics/problem.js';
import type { AlterTableAction } from '../../syntax/ast/alter-table.js';
import type { QualifiedName } from '../../syntax/ast/common.js';
import type { ProcedureCall } from '../../syntax/ast/procedural.js';
import type { Statement } from '../../syntax/ast/statement.js';
import { stringArgument } from '../../syntax/dialects/sqlserver/execute.js';
import { namePartsIn } from '../../syntax/dialects/sqlserver/in-strings.js';
import type { Transfer } from '../../syntax/dialects/sqlserver/statements.js';
import { addUnseen } from '../statements/unseen.js';

/** The catalog has an index under its table's name, a dot and its own. */
function renameIndexes(cx: Context, table: Relation, rename: (name: string) => string): void {
  for (const index of cx.catalog.owned('relation', table.id))
    if (rename(index.name) !== index.name) cx.put({ ...index, name: rename(index.name) });
}

function rename(cx: Context, call: ProcedureCall, next: (statement: Statement) => Answer): Answer | undefined {
  const [old, given] = [stringArgument(call, 'objname', 0), stringArgument(call, 'newname', 1)];
  if (!old || !given) return undefined;
  const kind = stringArgument(call, 'objtype', 2)?.text.toLowerCase();
  const { span } = old;
  const parts = namePartsIn(old.text);
  const named = (path: readonly string[]): QualifiedName => ({
    name: path.at(-1) ?? '',
    qualifiers: path.slice(0, -1).filter(Boolean),
    span,
  });
  const [whole, holder] = [named(parts), named(parts.slice(0, -1))];
  const [last, newName] = [
    { text: whole.name, span },
    { text: given.text.toLowerCase(), span: given.span },
  ];
  const alter = (name: QualifiedName, action: AlterTableAction): Answer =>
    next({
      kind: 'alterTable',
      objectKind: 'table',
      table: { name, only: false, span },
      ifExists: false,
      actions: [action],
      span,
    });

  const owner = parts.length > 1 ? findRelation(cx, holder) : undefined;
  const isColumn = kind === 'column' || (!kind && owner?.columns.some(({ name }) => name === last.text));
  if (isColumn) return alter(holder, { kind: 'renameColumn', column: last, newName, span });
  const object =
    kind === 'userdatatype'
      ? findNamed(cx, 'type', whole)
      : !owner && (findRelation(cx, whole) ?? findNamed(cx, 'routine', whole));
  if (object && !isBuiltin(object.id)) {
    if (object.kind !== 'relation') {
      cx.put({ ...object, name: newName.text });
      return {};
    }
    const answer = alter(whole, { kind: 'rename', newName, span });
    renameIndexes(cx, object, (name) =>
      name.startsWith(`${object.name}.`) ? newName.text + name.slice(object.name.length) : name,
    );
    return answer;
  }
  const constraints = owner ? cx.catalog.owned('constraint', owner.id) : cx.catalog.list('constraint');
  const table = cx.catalog.get(constraints.find(({ name }) => name === last.text)?.owner ?? 0);
  if (table) {
    const schema = cx.catalog.get(table.schema)?.name ?? '';
    return alter(named([schema, table.name]), { kind: 'renameConstraint', name: last, newName, span });
  }
  const index = `${holder.name}.${last.text}`;
  if (owner && cx.catalog.owned('relation', owner.id).some(({ name }) => name === index)) {
    renameIndexes(cx, owner, (name) => (name === index ? `${owner.name}.${newName.text}` : name));
    return {};
  }
  if (!kind && parts.length > 2) return alter(holder, { kind: 'renameColumn', column: last, newName, span });
  // Defaults, statistics and some indexes are not kept.
  cx.report(notChecked('the renaming of an object that is not known'), span);
  if (cx.environment.unseen?.has(last.text)) addUnseen(cx, [newName.text]);
  return {};
}

function transfer(
  cx: Context,
  { kind, name, schema }: Transfer['transfers'],
  next: (statement: Statement) => Answer,
): Answer | undefined {
  const { span } = name;
  if (kind === 'object' && findRelation(cx, name))
    return next({
      kind: 'alterTable',
      objectKind: 'table',
      table: { name, only: false, span },
      ifExists: false,
      actions: [{ kind: 'setSchema', schema, span }],
      span,
    });
  const object = findNamed(cx, kind === 'type' ? 'type' : 'routine', name);
  const target = cx.lookup.schema(schema.text);
  if (!object || !target || isBuiltin(object.id)) return undefined;
  cx.put({ ...object, schema: target.id });
  return {};
}

export const renames: StatementRule = (cx, statement: Statement & Partial<Transfer>, next) => {
  if (statement.transfers) return transfer(cx, statement.transfers, next) ?? next(statement);
  const action = statement.kind === 'procedural' ? statement.action : undefined;
  const isRename = action?.kind === 'procedureCall' && action.name.name === 'sp_rename';
  return (isRename && rename(cx, action, next)) || next(statement);
};
