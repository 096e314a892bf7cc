import { notChecked } from '../../diagnostics/problem.js';
import type { RelationStatement } from '../../syntax/ast/relation.js';
import type { Context } from '../context.js';
import type { Answer } from '../outcome.js';

export function checkRelationStatement(cx: Context, statement: RelationStatement): Answer | undefined {
  cx.report(notChecked('this kind of statement'), statement.span);
  return undefined;
}
