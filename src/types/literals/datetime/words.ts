const MONTHS = 'january february march april may june july august september october november december'.split(' ');
const WEEKDAYS =
  'sun sunday mon monday tue tues tuesday wed weds wednesday thu thur thurs thursday fri friday sat saturday';

/** What a word means in a date or a time. A `label` announces a kind of number that no literal may have. */
export type Meaning =
  'month' | 'weekday' | 'filler' | 'meridiem' | 'era' | 'dst' | 'julian' | 'time' | 'label' | 'special';

const SPELLINGS: Readonly<Record<Meaning, string>> = {
  month: `${MONTHS.join(' ')} jan feb mar apr jun jul aug sep sept oct nov dec`,
  weekday: WEEKDAYS,
  filler: 'at on',
  meridiem: 'am pm',
  era: 'ad bc',
  dst: 'dst',
  julian: 'j jd julian',
  time: 't',
  label: 'y m d h mm s dow doy isodow isoyear',
  special: 'now today tomorrow yesterday allballs epoch infinity +infinity -infinity',
};

let meanings: Map<string, Meaning> | undefined;

/** The words of dates and times, other than time zones. */
export function keywords(): ReadonlyMap<string, Meaning> {
  meanings ??= bySpelling(SPELLINGS);
  return meanings;
}

export function isKeyword(word: string): boolean {
  return keywords().has(word);
}

/** From 1, for a word that means a month. */
export function monthNumber(word: string): number {
  return MONTHS.findIndex((month) => month.startsWith(word)) + 1;
}

/** Turns a table of space-separated spellings round. */
export function bySpelling<Key extends string>(table: Readonly<Record<Key, string>>): Map<string, Key> {
  const keys = Object.keys(table) as Key[];
  return new Map(keys.flatMap((key) => table[key].split(' ').map((spelling) => [spelling, key] as const)));
}
