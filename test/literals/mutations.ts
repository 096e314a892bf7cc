import fc from 'fast-check';

const CHARACTERS = [...'0123456789 .,:-+/_()[]{}"\'\\<>=*!&$@?eExTazé'];

/** Spellings with small slips: a piece dropped, doubled, replaced, or taken from another spelling. */
export function mutationsOf(spellings: readonly string[], count: number, seed: number): string[] {
  const piecesOf = (text: string) => text.match(/\d+|[a-z]+|./gisu) ?? [];
  const piece = fc.oneof(fc.constantFrom(...CHARACTERS), fc.constantFrom(...spellings.flatMap(piecesOf)));
  const place = fc.noBias(fc.nat(9999));
  const edit = fc.record({
    place,
    byCharacter: fc.boolean(),
    removed: fc.nat(2),
    added: fc.array(piece, { maxLength: 2 }),
  });
  const mutation = fc.tuple(fc.constantFrom(...spellings), fc.array(edit, { minLength: 1, maxLength: 2 }));
  return fc.sample(mutation, { numRuns: count, seed, unbiased: true }).map(([spelling, edits]) =>
    edits.reduce((text, { place, byCharacter, removed, added }) => {
      const pieces = Array.from(byCharacter ? text : piecesOf(text));
      pieces.splice(place % (pieces.length + 1), removed, ...added);
      return pieces.join('');
    }, spelling),
  );
}
