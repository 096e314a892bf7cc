// The vendors' routines have no overloads, may change in any way when replaced, and put defaults and outputs anywhere.

import { isBuiltin } from '../../catalog/catalog.js';
import type { Routine } from '../../catalog/objects/routine.js';
import { findNamed } from '../../check/names.js';
import type { StatementRule } from '../../check/rules.js';

export const freeSignatures: StatementRule = (cx, statement, next) => {
  if (statement.kind !== 'createRoutine') return next(statement);
  const { name, parameters: written, orReplace } = statement;
  const found = orReplace ? findNamed(cx, 'routine', name) : undefined;
  const old = found && !isBuiltin(found.id) ? found : undefined;
  if (old) cx.remove(old.id);
  const answer = next({
    ...statement,
    parameters: written.map((each) => ({ ...each, mode: undefined, default: undefined })),
  });
  const made = cx.updates
    .flatMap((update) => (update.kind === 'put' ? update.object : []))
    .findLast(({ kind }) => kind === 'routine');
  if (made?.kind !== 'routine') return answer;
  const parameters = made.parameters.map((parameter, at) => ({
    ...parameter,
    mode: written[at]?.mode ?? parameter.mode,
    hasDefault: written[at]?.default !== undefined,
  }));
  // What calls the old routine goes on to call the new one.
  if (old) cx.remove(made.id);
  cx.put<Routine>({ ...made, id: old?.id ?? made.id, parameters });
  return answer;
};
