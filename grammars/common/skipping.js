// Runs of tokens that a dialect accepts without reading them: what Sequent does not check, and storage clauses.
import { anyOf, greedy, synopsis } from './synopsis.js';

/**
 * `symbols` is the synopsis of the dialect's operators and other marks. Its `reservedWords` are named here because
 * the generator drops a keyword that no rule uses, reserved or not.
 */
export const skipping = (symbols, reservedWords = 'END') => ({
  _any_word: ($) => reserved('none', $._identifier),
  _token: ($) =>
    choice(
      reserved('none', $._identifier),
      synopsis(
        $,
        `_quoted_identifier | string | bit_string | integer | number | parameter | . | ':' | '::' | ${symbols}`,
      ),
    ),
  /** Anything in matching parentheses. */
  enclosed: '_enclosed_open )',
  _enclosed_open: '( | _enclosed_open {_token | , | enclosed}',
  /** Up to a comma, a closing parenthesis or a semicolon. */
  skipped_item: greedy('{_token | enclosed}...'),
  /** Up to a closing parenthesis or a semicolon. */
  skipped: greedy('{_token | , | enclosed}...'),
  /** To the end of the text, which the splitter has chosen. */
  body: greedy('_body'),
  _body: greedy(`_token | ( | _body {_token | , | ( | ) | ; | ${anyOf(reservedWords)}}`),
});
