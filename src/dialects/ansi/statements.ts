// The statements whose meaning in the standard is not PostgreSQL's.

import { T } from '../../catalog/typed/type.js';
import type { StatementRule } from '../../check/rules.js';
import { inCategoryOf } from '../derive/results.js';
import { specialColumns } from '../statements/columns.js';
import { keepDefinitions } from '../statements/definitions.js';
import { completeInsertions } from '../statements/insertions.js';
import * as problems from '../statements/problems.js';
import { storedQueries } from '../statements/stored-queries.js';
import { excuseUnseen } from '../statements/unseen.js';

/** A transaction begins by itself with any statement. */
const impliedTransactions: StatementRule = (cx, statement, next) => {
  if (statement.kind !== 'transaction' || cx.environment.transaction) return next(statement);
  if (statement.action === 'rollback') cx.report(problems.rollbackNotChecked(), statement.span);
  if (statement.action === 'commit' || statement.action === 'rollback') return {};
  if (statement.action === 'savepoint') next({ ...statement, action: 'begin' });
  return next(statement);
};

const WHOLE: readonly number[] = [T.int2, T.int4, T.int8];

export const statementRules: readonly StatementRule[] = [
  keepDefinitions,
  excuseUnseen,
  storedQueries,
  impliedTransactions,
  specialColumns({
    canCount: (_, { id, mods }) => WHOLE.includes(id) || (id === T.numeric && !mods?.[1]),
    canRefer: ({ catalog }, own, other) => inCategoryOf(catalog, own.id, other),
  }),
  completeInsertions(),
];
