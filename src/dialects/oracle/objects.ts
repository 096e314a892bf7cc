// Tables and views whose rows are objects of a type.
import type { Relation } from '../../catalog/objects/relation.js';
import { T } from '../../catalog/typed/type.js';
import { change } from '../../check/ddl/relation-store.js';
import { checkEmbeddedStatement } from '../../check/embedded.js';
import { findRelation } from '../../check/names.js';
import { hasUnknownWidth } from '../../check/query/targets.js';
import type { StatementRule } from '../../check/rules.js';
import { resolveType } from '../../check/type-name.js';
import { error, fail, notChecked } from '../../diagnostics/problem.js';
import { counted } from '../../diagnostics/wording.js';
import type { Query } from '../../syntax/ast/query.js';
import { isObjectView } from '../../syntax/dialects/oracle/statements.js';
import { compositeOf } from '../../types/kinds.js';
import { notObjectType } from '../statements/problems.js';
import { addUnseen } from '../statements/unseen.js';

/** A query of as many columns as a type has attributes, over one that gives whole objects. */
function spread(query: Query, { columns }: Relation): Query {
  const { span } = query;
  const targets = columns.map(() => ({ expr: { kind: 'literal', form: 'null', value: 'null', span } as const, span }));
  return { kind: 'select', targets, from: [{ kind: 'subquery', query, lateral: false, span }], span };
}

/** The columns of an object view are its type's attributes. Its query gives those in order, or whole objects. */
export const objectViews: StatementRule = (cx, statement, next) => {
  if (!isObjectView(statement)) return next(statement);
  const { name, of, span } = statement;
  const { id } = resolveType(cx, { name: of, modifiers: [], isArray: false, span: of.span });
  const undo = cx.checkpoint();
  const given = checkEmbeddedStatement(cx, statement.query, { inferParameters: true }).tree.columns;
  if (id === T.error || hasUnknownWidth(given)) {
    addUnseen(cx, [name.name]);
    return {};
  }
  undo();
  const type = compositeOf(cx.catalog, id) ?? fail(notObjectType(of.name), of.span);
  if (given.length > 1 && given.length !== type.columns.length) {
    const message = `${of.name} has ${counted(type.columns.length, 'attribute')}, and this query gives ${given.length}`;
    fail(error('column-count-mismatch', message), statement.query.span);
  }
  const query = given.length === type.columns.length ? statement.query : spread(statement.query, type);
  const answer = next({ ...statement, query, columns: type.columns.map((each) => ({ text: each.name, span })) });
  const view = cx.failed ? undefined : findRelation(cx, name);
  if (view)
    change<Relation>(cx, view, {
      columns: view.columns.map((column, at) => ({ ...column, type: type.columns[at]?.type ?? column.type })),
      ofType: id,
      dependencies: [...view.dependencies, { id, kind: 'normal' }],
    });
  return answer;
};

/** INSERT may give such a table whole objects, in place of their attributes. */
export const objectRows: StatementRule = (cx, statement, next) => {
  const source = statement.kind === 'insert' && statement.columns.length === 0 ? statement.source : undefined;
  if (statement.kind !== 'insert' || !source || !findRelation(cx, statement.table.name)?.ofType) return next(statement);
  const undo = cx.checkpoint();
  const [only, second] = checkEmbeddedStatement(cx, source, { inferParameters: true }).tree.columns;
  if (only && !second && (only.type.id === T.error || compositeOf(cx.catalog, only.type.id))) {
    cx.report(notChecked('the row that this object makes'), source.span);
    return {};
  }
  undo();
  return next(statement);
};
