import type { Span } from '../diagnostics/span.js';
import type { LexOptions, TokenKind } from './lexer.js';
import type { SyntaxRules } from './rules.js';
import { tokens } from './tokens.js';
import type { Cst } from './tree/cst.js';
import type { Recognizer } from './tree/recognizer.js';

export type HighlightKind =
  | 'keyword'
  | 'name'
  | 'function'
  | 'type'
  | 'constant'
  | 'string'
  | 'number'
  | 'parameter'
  | 'operator'
  | 'punctuation'
  | 'comment';

export interface Highlight extends Span {
  readonly kind: HighlightKind;
}

const BY_TOKEN: Record<TokenKind, HighlightKind> = {
  word: 'name',
  quoted: 'name',
  string: 'string',
  bits: 'string',
  integer: 'number',
  number: 'number',
  parameter: 'parameter',
  operator: 'operator',
  punctuation: 'punctuation',
  comment: 'comment',
};

/** The kind of the words directly inside a node. */
const BY_PARENT: Record<string, HighlightKind> = {
  named_type: 'type',
  builtin_type: 'type',
  interval_type: 'type',
  interval_fields: 'type',
  invocation: 'function',
  trigger_call: 'function',
  routine_signature: 'function',
  create_function: 'function',
  typed_literal: 'type',
  literal: 'constant',
};

/** The kinds of words, by their offset. */
function wordsOfTree(tree: Cst): Map<number, HighlightKind> {
  const kinds = new Map<number, HighlightKind>();
  const pending = [tree];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const kind = BY_PARENT[node.type];
    for (const child of node.children) {
      if (child.isKeyword) kinds.set(child.start, kind && kind !== 'function' ? kind : 'keyword');
      else if (kind && child.type === 'object_reference') kinds.set(child.at(-1).start, kind);
      else if (kind === 'type' && child.type === 'identifier') kinds.set(child.start, kind);
      else pending.push(child);
    }
  }
  return kinds;
}

/** Without a tree, the parse tables tell keywords from names up to the error, and the reserved words after it. */
export function highlight(
  text: string,
  tree: Cst | undefined,
  recognizer: Recognizer,
  rules: SyntaxRules,
  options: LexOptions,
): Highlight[] {
  const kinds = tree ? wordsOfTree(tree) : new Map<number, HighlightKind>();
  const understood = tree
    ? text.length
    : (recognizer.read(text, undefined, options, (token, keyword) => {
        if (keyword) kinds.set(token.start, 'keyword');
      }).refused?.start ?? text.length);
  return tokens(text, rules, options).map(({ kind, start, end }) => {
    if (kind !== 'word' && kind !== 'quoted') return { kind: BY_TOKEN[kind], start, end };
    const word = rules.foldName(text.slice(start, end));
    const isReserved = start >= understood && /^\w+$/.test(word) && rules.quoteName(word) !== word;
    const known = kinds.get(start) ?? (isReserved ? 'keyword' : !tree && text[end] === '(' ? 'function' : 'name');
    return { kind: known === 'keyword' && /^(?:true|false)$/i.test(word) ? 'constant' : known, start, end };
  });
}
