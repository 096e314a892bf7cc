// The one resolver: the rules of the manual's chapter on type conversion, for functions and operators alike.
import type { Catalog } from '../catalog/catalog.js';
import type { ResolutionRule } from '../catalog/typed/expression.js';
import { type Oid, T } from '../catalog/typed/type.js';
import { canConvert } from './conversion.js';
import { baseId, STRING_CATEGORY } from './kinds.js';
import { fitsPolymorphic } from './polymorphism.js';

export interface Candidate {
  readonly id: Oid;
  /** The declared type for each argument of the call. */
  readonly takes: readonly Oid[];
}

export interface Step {
  readonly rule: ResolutionRule;
  readonly left: readonly Oid[];
}

export function takesExactly(candidate: Candidate, args: readonly Oid[]): boolean {
  return candidate.takes.every((id, at) => id === args[at]);
}

function accepts(catalog: Catalog, { takes }: Candidate, args: readonly Oid[]): boolean {
  const converts = takes.every((id, at) => canConvert(catalog, args[at] ?? T.unknown, id, 'implicit'));
  return converts && fitsPolymorphic(catalog, args, takes);
}

/** Keeps the candidates with the most parameters that pass `counts`. */
function keepBest<C extends Candidate>(candidates: readonly C[], counts: (id: Oid, at: number) => boolean): C[] {
  const scores = candidates.map((candidate) => candidate.takes.filter(counts).length);
  const best = Math.max(...scores);
  return candidates.filter((_, at) => scores[at] === best);
}

/** Gives each untyped argument a category, string if any candidate takes one there, and keeps what fits them all. */
function keepByUnknowns<C extends Candidate>(catalog: Catalog, all: readonly C[], args: readonly Oid[]): readonly C[] {
  let kept = all;
  for (const [at, arg] of args.entries()) {
    if (arg !== T.unknown) continue;
    const offered = all.map(({ takes }) => catalog.type(takes[at] ?? T.unknown));
    const categories = new Set(offered.map((type) => type.category));
    if (!categories.has(STRING_CATEGORY) && categories.size > 1) return all;
    const inCategory = offered.filter((type) => categories.size === 1 || type.category === STRING_CATEGORY);
    const preferred = inCategory.filter((type) => type.preferred);
    const wanted = preferred.length > 0 ? preferred : inCategory;
    kept = kept.filter(({ takes }) => wanted.some((type) => type.id === takes[at]));
  }
  return kept.length > 0 ? kept : all;
}

/**
 * The best of some candidates, none of which matches exactly: one if there is a choice, none if nothing fits, several
 * if the call is ambiguous. Each rule that is applied is added to `steps`.
 */
export function chooseBest<C extends Candidate>(
  catalog: Catalog,
  candidates: readonly C[],
  written: readonly Oid[],
  steps?: Step[],
): readonly C[] {
  let left: readonly C[] = candidates;
  const settles = (rule: ResolutionRule, kept: readonly C[]): boolean => {
    left = kept;
    steps?.push({ rule, left: kept.map((candidate) => candidate.id) });
    return kept.length <= 1;
  };
  const convertible = left.filter((candidate) => accepts(catalog, candidate, written));
  if (settles('convertible', convertible)) return left;

  const args = written.map((id) => baseId(catalog, id));
  const isExact = (id: Oid, at: number): boolean => id !== T.unknown && id === args[at];
  if (settles('most exact', keepBest(left, isExact))) return left;

  const isExactOrPreferred = (id: Oid, at: number): boolean => {
    const { preferred, category } = catalog.type(id);
    return isExact(id, at) || (preferred && category === catalog.type(args[at] ?? T.unknown).category);
  };
  if (settles('preferred type', keepBest(left, isExactOrPreferred)) || !args.includes(T.unknown)) return left;
  if (settles('unknown category', keepByUnknowns(catalog, left, args))) return left;

  const [known, ...others] = new Set(args.filter((id) => id !== T.unknown));
  if (known === undefined || others.length > 0) return left;
  const assumed = args.map(() => known);
  const fitting = left.filter((candidate) => accepts(catalog, candidate, assumed));
  if (fitting.length > 0) settles('unknown as known', fitting);
  return left;
}
