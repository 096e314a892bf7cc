/** What the syntax layer needs to know of a dialect. */
export interface SyntaxRules {
  /** The folder of `grammars/` that holds `<grammar>.wasm`. */
  readonly grammar: string;
  /** The name that an unquoted identifier stands for. */
  foldName(word: string): string;
  /** A name as SQL must spell it: in quotes only if its characters or a keyword demand them. */
  quoteName(name: string): string;
}
