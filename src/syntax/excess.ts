// Refuses a text that is past the limits before Tree-sitter spends seconds on it.
import type { Problem } from '../diagnostics/problem.js';
import { type Lexis, tokenAt } from './lexer.js';
import { LIMITS } from './limits.js';
import * as problems from './problems/tokens.js';

/** A quick look that takes no notice of quotes. What it lets through still meets `LIMITS.depth` when it is lowered. */
function seemsTooDeep(text: string): boolean {
  let depth = 0;
  for (let at = 0; at < text.length && depth <= LIMITS.parentheses; at++) {
    const character = text.charAt(at);
    if (character === '(') depth++;
    else if (character === ')' && depth > 0) depth--;
  }
  return depth > LIMITS.parentheses;
}

export function excessOf(text: string, lexis: Lexis): Problem | undefined {
  if (text.length > LIMITS.statementLength) return problems.tooLarge();
  if (text.length <= LIMITS.parentheses || (text.length <= LIMITS.tokens && !seemsTooDeep(text))) return undefined;
  let count = 0;
  let depth = 0;
  for (let token = tokenAt(text, 0, lexis); token; token = tokenAt(text, token.end, lexis)) {
    if (++count > LIMITS.tokens) return problems.tooLarge();
    const initial = text.charAt(token.start);
    if (initial === ')') depth--;
    else if (initial === '(' && ++depth > LIMITS.parentheses) return problems.tooDeep();
  }
  return undefined;
}
