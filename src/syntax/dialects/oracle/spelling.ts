// What Oracle writes in ways that the grammar lacks. Each is replaced by text of the same length.
import { keywordSet } from '../../keywords.js';
import { closingOf } from '../parentheses.js';
import { type Blank, endsOperand, startsOperand, type Word } from './words.js';

/** The arguments of these functions have a syntax of their own. None of them is checked. */
const OWN_SYNTAX = keywordSet(`json_transform json_mergepatch json_equal json_scalar json_textcontains json_dataguide
  xmlcolattval prediction prediction_bounds prediction_cost prediction_details prediction_probability prediction_set
  feature_compare feature_details feature_id feature_set feature_value cluster_details cluster_distance cluster_id
  cluster_probability cluster_set ora_dm_partition_name approx_rank approx_median approx_percentile
  approx_percentile_detail vector_embedding vector_chunks vector_serialize from_vector`);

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
    if (previous?.text !== '.' && next?.text === '(' && OWN_SYNTAX.has(word.text.toLowerCase())) {
      const closing = words[closingOf(words, at + 1)];
      return closing ? [{ start: next.end, end: closing.start }] : [];
    }
    if (word.text === ':' && (next?.kind === 'word' || next?.kind === 'integer') && previous?.kind !== 'string')
      return [{ start: word.start, end: next.end, filler: `:${next.text}` }];
    // Whichever tablespace a variable names, we keep none.
    if (word.text === '&' && words[at - (previous?.text === '&' ? 2 : 1)]?.text === 'TABLESPACE') return [word];
    // `SYSDATE@!` is the one of this database.
    if (word.text === '@' && next?.text === '!') return [word, next];
    const isConstructor =
      word.text === 'NEW' && isValue && ['(', '.', ')', ',', undefined].includes(words[at + 2]?.text);
    if (!isConstructor || !next || !startsOperand(next)) return joinedOperator(word, next);
    const hasArguments = ['(', '.'].includes(words[at + 2]?.text ?? '');
    return [hasArguments ? word : { start: word.start, end: next.end, filler: `${next.text}()` }];
  });
}
