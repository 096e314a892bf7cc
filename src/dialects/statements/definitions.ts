// The catalog holds less than a vendor's DDL says: no storage clause, no body. So a dump gives the statements as written.
import { TEMPORARY_SCHEMA_NAME } from '../../catalog/lookup.js';
import type { Environment } from '../../check/environment.js';
import type { StatementRule } from '../../check/rules.js';
import type { SyntaxRules } from '../../syntax/rules.js';
import { isComplete } from '../../syntax/split.js';

export const keepDefinitions: StatementRule = (cx, statement, next) => {
  const before = cx.environment;
  const answer = next(statement);
  const { unseen, searchPath, definition } = cx.environment;
  const isLasting = (id: number): boolean => {
    const object = cx.catalog.get(id) ?? before.catalog.get(id);
    const schema = object?.kind === 'schema' ? object : cx.catalog.get(object?.schema ?? 0);
    return schema?.name !== TEMPORARY_SCHEMA_NAME;
  };
  const defines =
    unseen !== before.unseen ||
    searchPath !== before.searchPath ||
    cx.updates.some((update) => isLasting(update.kind === 'put' ? update.object.id : update.id));
  if (defines && statement.kind !== 'transaction')
    cx.environment = { ...cx.environment, definition: { text: cx.text, previous: definition } };
  return answer;
};

function terminated(text: string, syntax: SyntaxRules): string {
  const { batchSeparator } = syntax;
  const ended = isComplete(text, syntax) ? text : `${text};`;
  if (!isComplete(ended, syntax)) return `${text}\n${batchSeparator}`;
  // A view, a schema and their kin must each be alone in their batch, and a type must exist before the batch that uses it.
  return batchSeparator === 'GO' && ended.endsWith(';') ? `${ended}\nGO` : ended;
}

export function definitionsOf({ definition }: Environment, syntax: SyntaxRules): string[] {
  const texts: string[] = [];
  for (let each = definition; each; each = each.previous) texts.push(terminated(each.text, syntax));
  return texts.reverse();
}
