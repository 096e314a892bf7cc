// An INSERT with no list of columns must fill them all, where PostgreSQL lets it stop early.

import type { Column, Relation } from '../../catalog/objects/relation.js';
import type { Context } from '../../check/context.js';
import { findRelation } from '../../check/names.js';
import type { StatementRule } from '../../check/rules.js';
import type { Destination } from '../../syntax/ast/dml.js';
import * as problems from './problems.js';

export interface InsertRules {
  /** The columns that an INSERT with no list fills. `given` is the number of its values, where that is plain to see. */
  impliedColumns?(cx: Context, table: Relation, given: number | undefined): readonly Column[];
  /** Whether the table's identity column takes values now. */
  takesIdentity?(cx: Context, table: Relation): boolean;
}

export function completeInsertions(rules: InsertRules = {}): StatementRule {
  return (cx, statement, next) => {
    if (statement.kind !== 'insert' && statement.kind !== 'merge') return next(statement);
    const table = findRelation(cx, statement.table.name);
    if (table?.form !== 'table') return next(statement);
    const rows = statement.kind === 'insert' && statement.columns.length === 0 ? statement.source : undefined;
    if (table.ofType && rows?.kind === 'values' && rows.rows[0]?.length === 1) {
      cx.report(problems.wholeObject(), rows.span);
      return {};
    }
    const overriding = rules.takesIdentity?.(cx, table) ? 'system' : undefined;
    const filled = (listed: readonly Destination[], given: number | undefined): readonly Destination[] =>
      listed.length > 0
        ? listed
        : (rules.impliedColumns?.(cx, table, given) ?? table.columns).map(({ name }) => ({
            column: name,
            steps: [],
            span: statement.table.span,
          }));
    if (statement.kind === 'insert') {
      const { source } = statement;
      const columns = source
        ? filled(statement.columns, source.kind === 'values' ? source.rows[0]?.length : undefined)
        : [];
      return next({ ...statement, columns, overriding: overriding ?? statement.overriding });
    }
    const clauses = statement.clauses.map((clause) => {
      const { action } = clause;
      if (action.kind !== 'insert' || !action.values) return clause;
      const columns = filled(action.columns, action.values.length);
      return { ...clause, action: { ...action, columns, overriding: overriding ?? action.overriding } };
    });
    return next({ ...statement, clauses });
  };
}
