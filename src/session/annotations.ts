// What comments say about the statement that they stand before, or in.

/** The name in sqlc's `-- name: GetAuthor :one`. */
export function queryName(leading: string): string | undefined {
  if (!leading.includes('name:')) return undefined;
  return [...leading.matchAll(/(?:--|\/\*)[ \t]*name:[ \t]*([^\s:*]+)[ \t]*(?::\w+|$|\*\/)/gm)].at(-1)?.[1];
}

/** The names in `-- sequent-ignore: name, name`. */
export function silencedWarnings(...texts: readonly string[]): ReadonlySet<string> {
  const lists = texts.flatMap((text) => [...text.matchAll(/(?:--|\/\*)\s*sequent-ignore:?[ \t]+([\w, \t-]+)/g)]);
  return new Set(lists.flatMap((list) => list[1]?.split(/[, \t]+/) ?? []));
}
