// Statements that no path reaches, whatever the conditions give.
import type { Diagnostic } from '../../../diagnostics/problem.js';
import type { Step } from '../../../syntax/plpgsql/ast.js';
import { type Flow, reachability } from '../../reachability.js';
import { levelLeftBy } from '../bind/binder.js';
import type { Compiled } from '../compile.js';
import * as problems from './problems.js';

export function deadCodeAdvice({ body, names, inside }: Compiled): Diagnostic[] {
  const flowOf = (step: Step): Flow<Step> => {
    switch (step.kind) {
      case 'return':
        return { kind: 'stops' };
      case 'raise':
        return { kind: step.throws ? 'stops' : 'passes' };
      case 'continue':
        return { kind: step.when ? 'passes' : 'stops' };
      case 'exit': {
        const around = names.get(step);
        return { kind: 'leaves', target: around ? levelLeftBy(step, around) : step, isConditional: !!step.when };
      }
      case 'if':
      case 'case': {
        // A CASE that matches nothing raises an error.
        const otherwise = step.otherwise ? [step.otherwise] : step.kind === 'if' ? [[]] : [];
        return { kind: 'choice', parts: [...step.branches.map(({ steps }) => steps), ...otherwise] };
      }
      case 'loop':
        return { kind: 'loop', steps: step.steps, isEndless: !step.head, id: inside.get(step)?.level };
      case 'block':
        return {
          kind: 'choice',
          parts: [step, ...step.handlers].map(({ steps }) => steps),
          id: inside.get(step)?.level,
        };
      default:
        return { kind: 'passes' };
    }
  };
  return reachability<Step>([body.block], flowOf).unreached.map(({ span }) => ({ ...problems.deadCode(), span }));
}
