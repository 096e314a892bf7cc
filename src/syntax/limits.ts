/** Past these a statement gets a diagnostic at once, before it can exhaust memory or the stack. */
export const LIMITS = {
  /** In UTF-16 units. */
  statementLength: 64 * 1024 * 1024,
  tokens: 4_000_000,
  /** Levels of expressions, queries and joins. Parentheses and chains of AND, OR and UNION do not count. */
  depth: 1500,
  /** Parentheses that are open at once. */
  parentheses: 10_000,
} as const;
