/** How tightly the forms of an expression bind, from the loosest. */
export const RANK = {
  connective: 1,
  not: 2,
  test: 3,
  comparison: 4,
  pattern: 5,
  operator: 6,
  sum: 7,
  product: 8,
  power: 9,
  collate: 10,
  sign: 11,
  cast: 12,
  primary: 13,
  /** What can be subscripted as it stands. */
  name: 14,
} as const;

/** An expression's text, and the rank of its outermost form. */
export type Printed = readonly [text: string, rank: number];
