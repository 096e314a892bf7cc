export interface Signature {
  readonly name: string;
  readonly parameters: readonly { readonly type: string; readonly optional: boolean; readonly variadic: boolean }[];
  readonly returns: string;
}

const SIGNATURE = /^([^(]+)\((.*)\) *-> *(.+)$/;

/** Writes out a signature for each of its names, and for each type of the groups that it mentions. */
export function expandSignature(text: string, groups: Readonly<Record<string, readonly string[]>>): Signature[] {
  const [, names, list, returns] = SIGNATURE.exec(text.trim()) ?? [];
  if (names === undefined || list === undefined || returns === undefined) {
    throw new RangeError('a signature is written name(type, type) -> type');
  }
  const parameters = list
    .split(/,(?![^(]*\))/)
    .map((item) => item.trim())
    .filter(Boolean)
    .map((item) => ({
      type: item.replace(/(\?|\.\.\.)$/, ''),
      optional: item.endsWith('?'),
      variadic: item.endsWith('...'),
    }));
  let choices: ReadonlyMap<string, string>[] = [new Map()];
  for (const group of new Set(parameters.map(({ type }) => type))) {
    const members = Object.hasOwn(groups, group) ? groups[group] : undefined;
    if (members) choices = choices.flatMap((chosen) => members.map((member) => new Map(chosen).set(group, member)));
  }
  return names
    .trim()
    .split(/\s+/)
    .flatMap((name) =>
      choices.map((chosen) => ({
        name,
        parameters: parameters.map((parameter) => ({
          ...parameter,
          type: chosen.get(parameter.type) ?? parameter.type,
        })),
        returns: chosen.get(returns) ?? returns,
      })),
    );
}
