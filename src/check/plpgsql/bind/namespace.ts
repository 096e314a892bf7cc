// The variables and labels that are in reach at one point of a body.
import type { Type } from '../../../catalog/typed/type.js';
import type { Statement } from '../../../syntax/ast/statement.js';
import type { Sql } from '../../../syntax/plpgsql/ast.js';

export interface Variable {
  readonly name: string;
  /** `record` for one that takes its shape from what is assigned to it. */
  readonly type: Type;
  /** `unknown` is for a polymorphic type, or one that was not checked. */
  readonly holds: 'value' | 'row' | 'unknown';
  /** Its number, if it is a parameter. */
  readonly number?: number | undefined;
  readonly constant?: boolean | undefined;
  readonly notNull?: boolean | undefined;
  readonly cursor?: BoundCursor | undefined;
}

export interface BoundCursor {
  readonly parameters: readonly Variable[];
  readonly query: Sql<Statement>;
  /** What the query sees. */
  readonly names: Namespace;
}

/** The start of a block, of a loop, or of the routine itself. */
export interface Level {
  readonly label?: string | undefined;
  readonly isLoop?: boolean | undefined;
}

/** A list that grows inward, so each point of the body keeps what was declared before it. */
export type Namespace = { readonly outer?: Namespace | undefined; readonly level: Level } & (
  | { readonly name?: undefined }
  | { readonly name: string; readonly variable: Variable }
);

export function enter(outer: Namespace | undefined, level: Level): Namespace {
  return { outer, level };
}

export function declare(outer: Namespace, variable: Variable, name = variable.name): Namespace {
  return { outer, level: outer.level, name, variable };
}

export interface Found {
  readonly variable: Variable;
  readonly level: Level;
  /** How many parts of the name stand for the variable. */
  readonly used: number;
}

/** The variable that a dotted name begins with. One that has no fields cannot have more parts after it. */
export function findVariable(names: Namespace, parts: readonly string[]): Found | undefined {
  for (let at: Namespace | undefined = names; at; at = at.outer) {
    if (at.name === undefined) continue;
    const { name, variable, level } = at;
    const fits = (used: number): boolean => parts.length === used || variable.holds !== 'value';
    if (name === parts[0] && fits(1)) return { variable, level, used: 1 };
    if (name === parts[1] && level.label === parts[0] && fits(2)) return { variable, level, used: 2 };
  }
  return undefined;
}

export function variableNames(names: Namespace): string[] {
  const found: string[] = [];
  for (let at: Namespace | undefined = names; at; at = at.outer) if (at.name) found.push(at.name);
  return found;
}

/** Innermost first. */
export function levelsOf(names: Namespace): Level[] {
  const found: Level[] = [];
  for (let at: Namespace | undefined = names; at; at = at.outer) if (at.name === undefined) found.push(at.level);
  return found;
}
