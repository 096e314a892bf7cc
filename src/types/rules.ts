import type { TypeObject } from '../catalog/objects/type.js';

/** What the type system needs to know of a dialect, beside what its catalog says. */
export interface TypeRules {
  /** A name as SQL must spell it. */
  quoteName(name: string): string;
  /** What follows the element type in the name of an array, where that is not `[]`. */
  readonly arraySuffix?: string | undefined;
  /** The spelling of a built-in type, where that is not its name followed by its modifiers. */
  spellType(type: TypeObject, mods: readonly number[] | undefined): string | undefined;
}

/** The modifier that stands for `max`, as in `varchar(max)`. */
export const UNLIMITED = 2 ** 31 - 1;

/** The modifiers that a type of a dialect takes. */
export interface ModifierRule {
  /** The least and greatest value of each. */
  readonly ranges: readonly (readonly [number, number])[];
  /** What the ones that are left out stand for. */
  readonly defaults?: readonly number[];
  /** The same in a cast, where that differs. */
  readonly castDefaults?: readonly number[];
  /** With none written the type has none, and `defaults` only completes a shorter list. */
  readonly optional?: boolean;
  readonly allowsMax?: boolean;
  /** The second, a scale, cannot exceed the first. */
  readonly scaleWithinPrecision?: boolean;
}
