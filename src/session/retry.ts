// Checks other texts in a statement's place, as the search for fixes does. It changes nothing.

import type { Environment } from '../check/environment.js';
import type { CheckRules } from '../check/rules.js';
import type { ParseOptions, Parser } from '../syntax/parse.js';
import { recheckDependents } from './bodies/report.js';
import type { StatementResult } from './result.js';
import type { SessionState } from './state.js';
import { checkItem, parseOptionsFor, type StatementInput } from './statement.js';

export interface Retry {
  readonly parser: Parser;
  readonly options: ParseOptions;
  readonly spellName?: CheckRules['spellName'];
  check(text: string, environment: Environment): StatementResult;
}

/** `state` is the one before the statement. */
export function retryOf({ item, name }: StatementResult, input: StatementInput, state: SessionState): Retry {
  const parameters = input.parameters ?? (name === undefined ? undefined : 'sqlc');
  return {
    parser: input.language.parser,
    spellName: state.dialect.rules.spellName,
    options: parseOptionsFor(input.environment, parameters),
    check(text, environment) {
      const other = { ...item, text, substitutions: [], runsOn: false };
      const result = checkItem(other, {
        ...input,
        environment,
        skipSuggestions: true,
        memo: undefined,
        stored: undefined,
      });
      const hasBody = result.statement?.kind === 'createRoutine' && environment === input.environment;
      // Only the new body matters here, so an index that a script has let fall behind is not brought up to date.
      const dependentIndex = state.dependentIndex && { ...state.dependentIndex, catalog: environment.catalog };
      return hasBody ? recheckDependents(result, other, { ...state, dependentIndex }, false).result : result;
    },
  };
}
