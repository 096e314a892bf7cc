// Rules written as the manual writes a synopsis:
//
//   CREATE  a keyword     name  a rule       ( ) , . ; * = and '<='  themselves
//   [a]     optional      {a | b}  a choice  a...  one or more       a,...  one or more, with commas between
//
// The key `'a as b'` defines the rule `a`, which appears in trees under the name `b`.

/** @typedef {Record<string, object>} Symbols */
/** @typedef {string | (($: Symbols, inherited?: object) => object)} Definition */

/** @type {Map<string, string>} */
const shownAs = new Map();

const TOKEN = /'[^']+'|,\.\.\.|\.\.\.|\w+|\S/g;

/**
 * @param {Symbols} $
 * @param {string} text
 * @returns {object}
 */
export function synopsis($, text) {
  const tokens = text.match(TOKEN) ?? [];
  let at = 0;

  /** @param {string} [closer] @returns {object} */
  function alternatives(closer) {
    const branches = [[]];
    for (let token = tokens[at++]; token !== closer; token = tokens[at++]) {
      if (token === undefined) throw new Error(`${closer} is missing in: ${text}`);
      if (token === '|') branches.push([]);
      else branches.at(-1).push(repeated(item(token)));
    }
    const members = branches.map((items) => (items.length === 1 ? items[0] : seq(...items)));
    return members.length === 1 ? members[0] : choice(...members);
  }

  /** @param {object} rule @returns {object} */
  function repeated(rule) {
    if (tokens[at] !== '...' && tokens[at] !== ',...') return rule;
    return tokens[at++] === '...' ? repeat1(rule) : seq(rule, repeat(seq(',', rule)));
  }

  /** @param {string} token @returns {object | string} */
  function item(token) {
    if (token === '[') return optional(alternatives(']'));
    if (token === '{') return alternatives('}');
    if (token.startsWith("'")) return token.slice(1, -1);
    if (/^[A-Z]/.test(token)) return $[`keyword_${token.toLowerCase()}`];
    if (!/^\w/.test(token)) return token;
    const shown = shownAs.get(token);
    return shown ? alias($[token], { type: 'SYMBOL', name: shown }) : $[token];
  }

  return alternatives();
}

/** @type {(level: number, text: string) => Definition} */
export const left = (level, text) => ($) => prec.left(level, synopsis($, text));

/** @type {(level: number, text: string) => Definition} */
export const right = (level, text) => ($) => prec.right(level, synopsis($, text));

/** A rule that takes its optional ending whenever it can. @type {(text: string) => Definition} */
export const greedy = (text) => right(0, text);

/** @type {(...definitions: Definition[]) => Definition} */
export const either =
  (...definitions) =>
  ($) =>
    choice(...definitions.map((definition) => build($, definition)));

/** The inherited rule, with more alternatives. @type {(definition: Definition) => Definition} */
export const also = (definition) => ($, inherited) => choice(inherited, build($, definition));

/** @type {($: Symbols, definition: Definition, inherited?: object) => object} */
function build($, definition, inherited) {
  return typeof definition === 'string' ? synopsis($, definition) : definition($, inherited);
}

/**
 * The `rules` of a grammar.
 * @param {...Record<string, Definition>} groups
 * @returns {Record<string, ($: Symbols, inherited?: object) => object>}
 */
export function rules(...groups) {
  const entries = groups.flatMap(Object.entries).map(([key, definition]) => {
    const [name, shown] = key.split(' as ');
    if (shown) shownAs.set(name, shown);
    return [name, ($, inherited) => build($, definition, inherited)];
  });
  return Object.fromEntries(entries);
}

/**
 * A rule for each keyword. An inherited rule is kept, unless it matches other words too.
 * @param {string} words
 * @returns {Record<string, Definition>}
 */
export function keywords(words) {
  const entries = wordsOf(words).map((word) => {
    const pattern = new RegExp([...word].map((letter) => `[${letter.toLowerCase()}${letter}]`).join(''));
    return [`keyword_${word.toLowerCase()}`, (_, inherited) => (inherited?.type === 'PATTERN' ? inherited : pattern)];
  });
  return Object.fromEntries(entries);
}

/** @type {(words: string) => string[]} */
export const wordsOf = (words) => words.trim().split(/\s+/);

/** A synopsis of the choice among keywords. @type {(...lists: string[]) => string} */
export const anyOf = (...lists) => `{${lists.flatMap(wordsOf).join(' | ')}}`;

/** A set of reserved words. @type {(...lists: string[]) => ($: Symbols) => object[]} */
export const reservedWords =
  (...lists) =>
  ($) =>
    lists.flatMap(wordsOf).map((word) => synopsis($, word));

/**
 * `grammar(base, options)`, with the word token moved after the keywords that are new here. Of two tokens that match
 * the same text the earlier wins, and the generator takes only a winner for a keyword.
 * @param {object} base
 * @param {object} options
 * @returns {object}
 */
export function extend(base, options) {
  const derived = grammar(base, options).grammar;
  const { [derived.word]: word, ...others } = derived.rules;
  return { grammar: { ...derived, rules: { ...others, [derived.word]: word } } };
}
