import { type LexOptions, type Token, tokenAt } from './lexer.js';
import type { SyntaxRules } from './rules.js';

export type { Token, TokenKind } from './lexer.js';

/** Every token of a text, comments too. Any text has them: one that is left open runs to the end, with a `flaw`. */
export function tokens(text: string, { lexis }: SyntaxRules, options?: LexOptions): Token[] {
  const found: Token[] = [];
  for (let token = tokenAt(text, 0, lexis, options); token; token = tokenAt(text, token.end, lexis, options)) {
    found.push(token);
  }
  return found;
}
