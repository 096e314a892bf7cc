/** What may stand in a place, beside plain expressions. */
export interface PlaceRules {
  /** How messages speak of the place. */
  readonly label: string;
  readonly aggregates?: true;
  readonly windows?: true;
  readonly sets?: true;
  readonly noSubqueries?: true;
  readonly noColumns?: true;
}

const RESULT = { aggregates: true, windows: true, sets: true } as const;
const SIMPLE = { noSubqueries: true } as const;

const PLACES = {
  select: { label: 'the select list', ...RESULT },
  'order by': { label: 'ORDER BY', ...RESULT },
  'distinct on': { label: 'DISTINCT ON', ...RESULT },
  routine: { label: 'an expression of a routine', ...RESULT },
  'group by': { label: 'GROUP BY', sets: true },
  having: { label: 'HAVING', aggregates: true },
  window: { label: 'the definition of a window', aggregates: true, sets: true },
  frame: { label: 'the frame of a window' },
  where: { label: 'WHERE' },
  filter: { label: 'FILTER' },
  on: { label: 'a join condition' },
  'from subquery': { label: 'the FROM of the query whose rows it reads' },
  'from function': { label: 'a function in FROM', sets: true },
  limit: { label: 'LIMIT' },
  offset: { label: 'OFFSET' },
  values: { label: 'VALUES' },
  'inserted row': { label: 'VALUES', sets: true },
  set: { label: 'SET' },
  returning: { label: 'RETURNING' },
  'merge when': { label: 'a WHEN condition of MERGE' },
  cycle: { label: 'CYCLE' },
  policy: { label: 'a policy' },
  'rule where': { label: 'the condition of a rule' },
  check: { label: 'a CHECK constraint', ...SIMPLE },
  'domain check': { label: 'a CHECK constraint', ...SIMPLE },
  default: { label: 'a default', ...SIMPLE, noColumns: true },
  'parameter default': { label: 'a default', ...SIMPLE },
  generated: { label: 'a generated column', ...SIMPLE },
  index: { label: 'an index expression', ...SIMPLE },
  'index predicate': { label: 'the WHERE of an index', ...SIMPLE },
  statistics: { label: 'a statistics expression', ...SIMPLE },
  using: { label: 'USING', ...SIMPLE },
  execute: { label: 'an argument of EXECUTE', ...SIMPLE },
  'trigger when': { label: 'the WHEN of a trigger', ...SIMPLE },
  'partition bound': { label: 'a partition bound', ...SIMPLE, noColumns: true },
  'partition key': { label: 'a partition key', ...SIMPLE },
  call: { label: 'an argument of CALL', ...SIMPLE },
  'copy where': { label: 'the WHERE of COPY', ...SIMPLE },
  'publication where': { label: 'the WHERE of a publication', ...SIMPLE },
} as const satisfies Record<string, PlaceRules>;

/** Where in a statement an expression stands. */
export type Place = keyof typeof PLACES;

export function rulesOf(place: Place): PlaceRules {
  return PLACES[place];
}
