import type { TypeObject } from '../catalog/objects/type.js';

/** What the type system needs to know of a dialect. */
export interface TypeRules {
  /** A name as SQL must spell it. */
  quoteName(name: string): string;
  /** The spelling of a built-in type, where that is not its name followed by its modifiers. */
  spellType(type: TypeObject, mods: readonly number[] | undefined): string | undefined;
}
