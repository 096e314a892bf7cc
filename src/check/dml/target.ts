import type { Relation } from '../../catalog/objects/relation.js';
import type { RelationSource } from '../../catalog/typed/query.js';
import type { Dml } from '../../syntax/ast/dml.js';
import { openRelation } from '../query/from-table.js';
import { reachOf } from '../scope/resolve.js';
import type { Scope } from '../scope/scope.js';
import { relationTable, type SourceTable } from '../scope/table.js';

/** The relation that a statement writes to. */
export type Target = SourceTable<RelationSource> & { readonly relation: Relation };

/** The target is not yet in reach: each kind of statement decides where it is. */
export function checkTarget(scope: Scope, { table, alias }: Dml): Target {
  scope.shared.probe?.(table.name.span, 'table', () => ({ ...reachOf(scope), ctes: [] }));
  const relation = openRelation(scope, table.name);
  const target = {
    ...relationTable(relation, scope.level, table.span, { name: alias?.text, only: table.only }),
    relation,
  };
  scope.tables.push(target);
  return target;
}
