// A HIDDEN column is no part of `*`, nor of an INSERT with no list.
import { changeColumn, reloadRelation } from '../../check/ddl/relation-store.js';
import { findRelation } from '../../check/names.js';
import type { StatementRule } from '../../check/rules.js';

export const hiddenColumns: StatementRule = (cx, statement, next) => {
  const answer = next(statement);
  if (statement.kind !== 'createTable' && statement.kind !== 'alterTable') return answer;
  const table = findRelation(cx, statement.kind === 'createTable' ? statement.name : statement.table.name);
  const written =
    statement.kind === 'createTable'
      ? statement.elements
      : statement.actions.flatMap((each) => (each.kind === 'addColumn' ? each.column : []));
  const hidden = written.flatMap((each) =>
    each.kind === 'columnDefinition' && 'hidden' in each ? each.name.text : [],
  );
  for (const { name, number } of table?.columns ?? [])
    if (table && hidden.includes(name)) changeColumn(cx, reloadRelation(cx, table), number, { hidden: true });
  return answer;
};
