import { distance } from 'fastest-levenshtein';

/** The candidates that `name` is most likely a misspelling of, nearest first. */
export function nearestNames(name: string, candidates: Iterable<string>, most = 3): string[] {
  const near = nearNames(name, candidates);
  const best = [...near.values()].reduce((a, b) => Math.min(a, b), Infinity);
  return [...near.keys()].filter((candidate) => near.get(candidate) === best).slice(0, most);
}

/** How far a misspelling can be from what was meant. */
export function mostEdits(name: string): number {
  return Math.min(3, Math.max(1, Math.round(name.length / 3)));
}

/** The candidates that `name` could be a misspelling of, with the number of edits to each. */
export function nearNames(name: string, candidates: Iterable<string>): Map<string, number> {
  const wanted = name.toLowerCase();
  const limit = mostEdits(wanted);
  const near = new Map<string, number>();
  for (const candidate of candidates) {
    if (candidate === name || Math.abs(candidate.length - name.length) > limit) continue;
    const lower = candidate.toLowerCase();
    const edits = isSwap(wanted, lower) ? 1 : distance(wanted, lower);
    if (edits <= limit && edits < wanted.length) near.set(candidate, edits);
  }
  return near;
}

/** Whether the two differ by one exchange of neighbours, the commonest slip of the fingers. */
function isSwap(a: string, b: string): boolean {
  if (a.length !== b.length || a === b) return false;
  let at = 0;
  while (a[at] === b[at]) at++;
  return a[at] === b[at + 1] && a[at + 1] === b[at] && a.slice(at + 2) === b.slice(at + 2);
}

/** A hint that names the nearest candidates, each spelled by `show`, or undefined when none is near. */
export function didYouMean(
  name: string,
  candidates: Iterable<string>,
  show: (name: string) => string = shown,
): string | undefined {
  const near = nearestNames(name, candidates);
  return near.length > 0 ? `did you mean ${listOf(near.map(show), 'or')}?` : undefined;
}

let spell: ((name: string) => string) | undefined;

/** While `word` runs, names are shown as `spelling` gives them. It serves a dialect that folds names and shows their case. */
export function withSpelling<Result>(spelling: (name: string) => string, word: () => Result): Result {
  const outer = spell;
  spell = spelling;
  try {
    return word();
  } finally {
    spell = outer;
  }
}

/** A name as messages show it: bare when it is plain lower case, and otherwise in double quotes. */
export function shown(name: string): string {
  const written = spell?.(name) ?? name;
  return /^[a-z_][a-z0-9_$]*$/.test(name) ? written : `"${written.replaceAll('"', '""')}"`;
}

/** A string value as messages show it: in single quotes, and cut when long. */
export function shownText(text: string): string {
  const cut = text.length > 60 ? `${[...text.slice(0, 60)].slice(0, -3).join('')}...` : text;
  return `'${cut.replaceAll("'", "''")}'`;
}

export function listOf(items: readonly string[], conjunction: 'and' | 'or' = 'and'): string {
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1)}`;
}

/** `1 column`, `2 columns`. */
export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${count} ${count === 1 ? noun : plural}`;
}
