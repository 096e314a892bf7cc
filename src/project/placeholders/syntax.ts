// The ways in which tools write a placeholder.

import type { Edit, Range } from '../edits.js';
import { readGoTemplate } from './go-template.js';

export interface Placeholder extends Range {
  readonly name: string;
  /** The value that the file itself gives for when there is no other. */
  readonly fallback?: string | undefined;
  /** It stands for a string with its value in it. */
  readonly quoted?: boolean | undefined;
  /** The same text is also ordinary SQL, as in an array's slice, so this alone shows no placeholder. */
  readonly doubtful?: boolean | undefined;
}

export type ValueFor = (name: string) => string | undefined;

/** Finds the placeholders of a text, and the other edits that a template asks for. */
export type PlaceholderSyntax = (text: string, valueFor: ValueFor) => readonly (Placeholder | Edit)[];

function matching(
  pattern: RegExp,
  read: (match: RegExpExecArray) => Omit<Placeholder, keyof Range>,
): PlaceholderSyntax {
  return (text) =>
    (text.search(pattern) < 0 ? [] : [...text.matchAll(pattern)]).map((match) => ({
      start: match.index,
      end: match.index + match[0].length,
      ...read(match),
    }));
}

export function delimited(prefix: string, suffix: string): PlaceholderSyntax {
  const [before, after] = [prefix, suffix].map((text) => text.replace(/\W/g, '\\$&'));
  return matching(new RegExp(String.raw`${before}([\w.:-]+)${after}`, 'g'), ([, name = '']) => ({ name }));
}

/** `${name}` */
export const SHELL_BRACES = delimited('${', '}');

/** `$NAME`, `${NAME}`, `${NAME:-default}` and `${NAME?message}`. A dollar quote's tag is none. */
export const SHELL_VARIABLES = matching(
  /\$\{(\w+)(?::?-([^}]*)|:?\?[^}]*)?\}|(?<![\w$])\$([A-Za-z_]\w*)(?![\w$])/g,
  ([, braced, fallback, plain]) => ({ name: braced ?? plain ?? '', fallback }),
);

/** `@extschema@`, in the script of an extension. */
export const EXTENSION_SCHEMA = matching(/@(extschema(?::\w+)?|extowner)@/g, ([, name = '']) => ({ name }));

/** `:NAME` */
export const CAPITALS = matching(/(?<!(?<!:):):([A-Z][A-Z0-9_]*)\b/g, ({ 1: name = '', index, input }) => ({
  name,
  doubtful: name.length < 3 || !/[\s(,=:]/.test(input.charAt(index - 1)) || input.includes(`\\set ${name}`),
}));

/** psql's `:name`, `:"name"` and `:'name'`, where they are unset and the file could not set them. psql fills in the others. */
export const UNSET_PSQL_VARIABLES: PlaceholderSyntax = (text, valueFor) => {
  if (/\\(gset|getenv|prompt|ir?|include)\b/.test(text)) return [];
  const references = /(?<=[\s(,=]):(['"]?)([A-Za-z_]\w{2,})\1/g;
  const found = matching(references, ([, quote, name = '']) => ({ name, quoted: quote === "'" }))(text, valueFor);
  return found.filter(
    (each) => 'name' in each && valueFor(each.name) === undefined && !text.includes(`\\set ${each.name}`),
  );
};

/** `{{ .name }}`, with conditions and includes. */
export const GO_TEMPLATE: PlaceholderSyntax = readGoTemplate;
