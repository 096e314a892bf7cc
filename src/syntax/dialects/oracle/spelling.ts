// What Oracle writes in ways that the grammar lacks. Each is replaced by text of the same length.
import { type Blank, closingOf, endsOperand, startsOperand, type Word } from './words.js';

/** The families of functions whose arguments have a syntax of their own. None of them is checked. */
export const OWN_SYNTAX =
  /^(?:XML|JSON_|PREDICTION|FEATURE_|ORA_DM_|VECTOR|CLUSTER_(?:DETAILS|DISTANCE|ID|PROBABILITY|SET)$|APPROX_(?:RANK|MEDIAN|PERCENTILE)|(?:TO|FROM)_VECTOR$)/;

/** An operator that the lexer reads as two tokens, such as `> =` or `~=`, made one. */
function joinedOperator(word: Word, next: Word | undefined): Blank[] {
  const operator = word.text + next?.text;
  if (!next || !['>=', '<=', '<>', '!=', '^=', '~=', '||'].includes(operator)) return [];
  return [{ start: word.start, end: next.end, filler: operator.replace('~', '!') }];
}

/** Operators and bind variables with space in them, the NEW before a constructor, and the arguments that we cannot read. */
export function plainSpelling(words: readonly Word[]): Blank[] {
  return words.flatMap((word, at): Blank[] => {
    const [previous, next] = [words[at - 1], words[at + 1]];
    const isValue = !endsOperand(previous) && previous?.text !== '.';
    if (isValue && next?.text === '(' && word.kind === 'word' && OWN_SYNTAX.test(word.text)) {
      const closing = words[closingOf(words, at + 1)];
      return closing ? [{ start: next.end, end: closing.start }] : [];
    }
    if (word.text === ':' && (next?.kind === 'word' || next?.kind === 'integer') && previous?.kind !== 'string')
      return [{ start: word.start, end: next.end, filler: `:${next.text}` }];
    // `SYSDATE@!` is the one of this database.
    if (word.text === '@' && next?.text === '!') return [word, next];
    const isConstructor = word.text === 'NEW' && isValue && ['(', '.'].includes(words[at + 2]?.text ?? '');
    return isConstructor && startsOperand(next) ? [word] : joinedOperator(word, next);
  });
}
