// Line breaks. Strings and names are printed with their own breaks escaped, so every break here is ours to move.

const WIDTH = 80;
const INLINE_WIDTH = 50;

export function indented(text: string): string {
  return `  ${text.replaceAll('\n', '\n  ')}`;
}

export function oneLine(text: string): string {
  return text.replace(/(?<=\()\n *|\n *(?=\))/g, '').replace(/\n */g, ' ');
}

type Optional = string | false | undefined;

export function lines(...items: readonly Optional[]): string {
  return items.filter(Boolean).join('\n');
}

export function words(...items: readonly Optional[]): string {
  return items.filter(Boolean).join(' ');
}

/** A query in parentheses: on the same line if it is short. */
export function enclosed(text: string): string {
  const flat = text.length <= 2 * INLINE_WIDTH ? oneLine(text) : text;
  return flat.length <= INLINE_WIDTH ? `(${flat})` : `(\n${indented(text)}\n)`;
}

/** A keyword and its list: on one line if they fit, or else with an item to a line. Nothing for an empty list. */
export function clause(keyword: string, items: readonly string[]): string {
  if (items.length === 0) return '';
  const flat = `${keyword} ${items.join(', ')}`;
  const fits = items.length === 1 || (flat.length <= WIDTH && !flat.includes('\n'));
  return fits ? flat : `${keyword}\n${indented(items.join(',\n'))}`;
}

/** Items side by side if they fit, or else with each after the first on an indented line. */
export function hanging(items: readonly string[]): string {
  const flat = items.join(' ');
  if (items.length < 2 || (flat.length <= WIDTH && !flat.includes('\n'))) return flat;
  return `${items[0]}\n${indented(items.slice(1).join('\n'))}`;
}

const CONTROL = /[\p{Cc}\u2028\u2029]/gu;

function hex(character: string): string {
  return character.charCodeAt(0).toString(16).padStart(4, '0');
}

/** A string constant that means the same whatever `standard_conforming_strings` is. */
export function stringLiteral(value: string): string {
  const short: Readonly<Record<string, string>> = { '\n': '\\n', '\t': '\\t', '\r': '\\r' };
  const escaped = value.replaceAll('\\', '\\\\').replace(CONTROL, (found) => short[found] ?? `\\u${hex(found)}`);
  return `${escaped === value ? '' : 'E'}'${escaped.replaceAll("'", "''")}'`;
}

/** Stands for a line break inside a string until the layout is done. No statement holds this character. */
export const KEPT_BREAK = '\0';

/** A string constant with no escapes, as the standard has it. */
export function standardLiteral(value: string): string {
  return `'${value.replaceAll("'", "''").replaceAll('\n', KEPT_BREAK)}'`;
}

/** A name in quotes, with its control characters escaped. */
export function printableName(quoted: string): string {
  if (quoted.search(CONTROL) < 0) return quoted;
  return `U&${quoted.replaceAll('\\', '\\\\').replace(CONTROL, (found) => `\\${hex(found)}`)}`;
}
