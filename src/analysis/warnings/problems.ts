/** The stable names of the warnings that the analysis raises. */
export const WARNING_NAMES = [
  'null-into-not-null',
  'missing-required-column',
  'value-does-not-fit',
  'no-conflict-index',
  'null-comparison',
  'not-in-nullable',
  'division-by-zero',
] as const;
