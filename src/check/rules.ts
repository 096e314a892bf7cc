import type { TypeRules } from '../types/rules.js';

/** What the checker needs to know of a dialect. */
export interface CheckRules extends TypeRules {
  /** The name of a result column whose expression suggests none. */
  readonly unnamedColumn: string;
}
