import { dependenciesOf } from '../../../catalog/typed/needs.js';
import type { TypedQuery } from '../../../catalog/typed/query.js';
import { fail } from '../../../diagnostics/problem.js';
import type { Query } from '../../../syntax/ast/query.js';
import type { Context } from '../../context.js';
import { checkEmbeddedStatement } from '../../embedded.js';
import * as problems from './problems.js';

/** The query of a view, a materialized view or CREATE TABLE AS. */
export function checkStoredQuery(
  cx: Context,
  written: Query,
  holder: 'view' | 'materialized view' | 'table',
): TypedQuery {
  if (holder === 'view' && written.kind === 'select' && written.into)
    fail(problems.intoInView(), written.into.name.span);
  const { tree } = checkEmbeddedStatement(cx, written, { rewrite: holder === 'table' });
  if ('target' in tree) fail(problems.writesInView(holder), tree.span);
  const write = tree.ctes.find((cte) => 'target' in cte.body);
  if (write && holder !== 'table') fail(problems.writesInView(holder), write.body.span);
  return tree;
}

export function usesTemporary(cx: Context, query: TypedQuery): boolean {
  return dependenciesOf(cx.catalog, query).some(({ id }) => {
    const object = cx.catalog.get(id);
    return (
      object?.kind === 'relation' &&
      object.persistence === 'temporary' &&
      object.form !== 'sequence' &&
      object.form !== 'composite'
    );
  });
}
