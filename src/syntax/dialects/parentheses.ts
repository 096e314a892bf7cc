/** The index of the parenthesis that closes the one at an index, or else the number of words. */
export function closingOf(words: readonly { readonly text: string }[], opening: number): number {
  let at = opening;
  for (let depth = 0; at < words.length; at++) {
    depth += Number(words[at]?.text === '(') - Number(words[at]?.text === ')');
    if (depth === 0) break;
  }
  return at;
}
