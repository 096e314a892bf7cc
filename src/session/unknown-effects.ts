import { failsStrictRun } from '../diagnostics/strict.js';
import type { Result, ResultDiagnostic } from './result.js';
import type { RunMemory } from './run-memory.js';

/** In a run of files, the first effect that cannot be known is a warning, and later ones are notices. */
export function tellUnknownEffectOnce(result: Result, memory: RunMemory): Result {
  if (!result.diagnostics.some(isUnknownEffect)) return result;
  const diagnostics = result.diagnostics.map((diagnostic): ResultDiagnostic => {
    // A block's and a call's are told apart, as only the first fails `--strict`.
    const isRepeat = isUnknownEffect(diagnostic) && !memory.isFirstTime(`effect ${failsStrictRun(diagnostic)}`);
    return isRepeat ? { ...diagnostic, severity: 'notice' } : diagnostic;
  });
  return { ...result, diagnostics };
}

/** An error that such an effect excuses is news each time. */
function isUnknownEffect({ name, severity, facts }: ResultDiagnostic): boolean {
  return name === 'unknown-effect' && severity === 'warning' && !facts?.excuses;
}
