// Types have names apart from those of tables and views. In the catalog a table has a type for its rows, and a table type
// has a relation for its columns, so these two are kept under names that no one writes.
import { isBuiltin } from '../../catalog/catalog.js';
import { type Oid, SYSTEM_SCHEMA } from '../../catalog/typed/type.js';
import type { Context } from '../../check/context.js';
import { findNamed, findRelation } from '../../check/names.js';
import type { StatementRule } from '../../check/rules.js';
import { createdName } from '../statements/unseen.js';

export const COLUMNS_OF = 'columns of ';

function moveRowType(cx: Context, id: Oid): void {
  const type = cx.catalog.type(id);
  cx.put({ ...type, name: `row of ${type.name}` });
}

export const typeNames: StatementRule = (cx, statement, next) => {
  const name = createdName(statement);
  if (!name || statement.kind === 'createRoutine') return next(statement);
  const found = findNamed(cx, 'type', name);
  const holder = found && !isBuiltin(found.id) ? found : undefined;
  const isOfRows = !!holder?.relation && cx.catalog.relation(holder.relation).form !== 'composite';
  if (statement.kind === 'createDomain' || statement.kind === 'createComposite') {
    if (holder && isOfRows) moveRowType(cx, holder.id);
    if (statement.kind === 'createDomain' || (holder && !isOfRows)) return next(statement);
    const aside = { ...name, name: COLUMNS_OF + name.name };
    const answer = next({ ...statement, name: aside });
    const made = findNamed(cx, 'type', aside);
    if (made) cx.put({ ...made, name: name.name });
    return answer;
  }
  if (!holder || isOfRows) return next(statement);
  // For the time being, the type is found among the built-ins.
  cx.put({ ...holder, schema: SYSTEM_SCHEMA });
  const answer = next(statement);
  const rowType = findRelation(cx, name)?.rowType;
  if (rowType) moveRowType(cx, rowType);
  cx.put(holder);
  return answer;
};
