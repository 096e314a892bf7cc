import { isBuiltin } from '../catalog/catalog.js';
import type { Lookup } from '../catalog/lookup.js';
import { memoize } from '../catalog/memoize.js';
import type { Operator } from '../catalog/objects/routine.js';
import type { Resolution } from '../catalog/typed/expression.js';
import { type Oid, T } from '../catalog/typed/type.js';
import { type CallShape, type RoutineCandidate, routineCandidates } from './candidates.js';
import { type Candidate, chooseBest, type Step, takesExactly } from './choose.js';
import { baseId } from './kinds.js';

export interface Request {
  readonly name: string;
  readonly schema?: Oid | undefined;
  readonly args: readonly Oid[];
  /** Of candidates that fit equally well, take the first. */
  readonly firstWins?: boolean | undefined;
  /** Keep a record of the rules that were applied. */
  readonly explain?: boolean | undefined;
}

export type Resolved<Found> = { readonly resolution?: Resolution | undefined } & (
  | ({ readonly outcome: 'found'; readonly exact: boolean } & Found)
  | { readonly outcome: 'none' }
  | { readonly outcome: 'ambiguous'; readonly rivals: readonly Oid[] }
);

export interface OperatorCandidate extends Candidate {
  readonly operator: Operator;
}

/** Takes the exact match, if there is one, or else the best candidate. */
function resolve<C extends Candidate & { twin?: { id: Oid } }>(
  lookup: Lookup,
  what: Resolution['what'],
  request: Request,
  candidates: readonly C[],
  exact: C | undefined,
): Resolved<C> {
  const steps: Step[] | undefined = request.explain ? [] : undefined;
  if (exact)
    steps?.push({ rule: takesExactly(exact, request.args) ? 'exact' : 'unknown as other operand', left: [exact.id] });
  let best = exact ? [exact] : chooseBest(lookup.catalog, candidates, request.args, steps);
  if (request.firstWins && best.length > 1) {
    best = best.slice(0, 1);
    steps?.push({ rule: 'first declared', left: best.map(({ id }) => id) });
  }
  const rivals = best.flatMap(({ id, twin }) => (twin ? [id, twin.id] : id));
  const [chosen] = rivals.length === 1 ? best : [];
  const resolution = steps && {
    what,
    name: request.name,
    argumentTypes: request.args,
    candidates: candidates.flatMap(({ id, twin }) => (twin ? [id, twin.id] : id)),
    steps,
    chosen: chosen?.id,
  };
  if (chosen) return { outcome: 'found', exact: !!exact, resolution, ...chosen };
  return rivals.length === 0 ? { outcome: 'none', resolution } : { outcome: 'ambiguous', rivals, resolution };
}

/** An application calls the same few routines and operators on the same few types over and over. */
type Choices<Found> = WeakMap<object, Map<string, Resolved<Found>>>;

const routineChoices: Choices<RoutineCandidate> = new WeakMap();
const operatorChoices: Choices<OperatorCandidate> = new WeakMap();

const bases = new WeakMap<readonly object[], { readonly casts: readonly string[] }>();

/** Each statement of a schema has a new catalog. Among built-in overloads and types, only a cast changes the choice. */
function builtinBasis({ catalog }: Lookup, overloads: readonly { readonly id: Oid }[]): object | undefined {
  const casts = catalog.names('cast', 0);
  const known = bases.get(overloads);
  if (known?.casts === casts) return known;
  if (overloads.length === 0 || !overloads.every(({ id }) => isBuiltin(id))) return undefined;
  return bases.set(overloads, { casts }).get(overloads);
}

function chosenOnce<Found>(
  choices: Choices<Found>,
  lookup: Lookup,
  kind: 'routine' | 'operator',
  { name, schema, args, firstWins }: Request,
  choose: () => Resolved<Found>,
): Resolved<Found> {
  const key = `${args.join()} ${schema ?? ''} ${firstWins ? 'first' : 'best'} ${name}`;
  const under = (basis: object, work: () => Resolved<Found>): Resolved<Found> =>
    memoize(
      memoize(choices, basis, () => new Map()),
      key,
      work,
    );
  return under(lookup, () => {
    const basis = args.every(isBuiltin) ? builtinBasis(lookup, lookup.all(kind, name, schema)) : undefined;
    return basis ? under(basis, choose) : choose();
  });
}

/** Chooses among the functions, aggregates and procedures of a name. */
export function resolveRoutine(lookup: Lookup, request: Request & CallShape): Resolved<RoutineCandidate> {
  const { explain, argumentNames, variadic, literal, withOutputs } = request;
  if (explain || argumentNames || variadic || literal || withOutputs) return chooseRoutine(lookup, request);
  return chosenOnce(routineChoices, lookup, 'routine', request, () => chooseRoutine(lookup, request));
}

function chooseRoutine(lookup: Lookup, request: Request & CallShape): Resolved<RoutineCandidate> {
  const candidates = routineCandidates(lookup.catalog, lookup.all('routine', request.name, request.schema), request);
  const exact = candidates.find((candidate) => takesExactly(candidate, request.args));
  return resolve(lookup, 'function', request, candidates, exact);
}

const candidatesByArity = new WeakMap<readonly Operator[], readonly (readonly OperatorCandidate[])[]>();

/** Every comparison asks for these, so they are kept for as long as the catalog keeps the list of operators. */
function operatorCandidates(operators: readonly Operator[], arity: number): readonly OperatorCandidate[] {
  let lists = candidatesByArity.get(operators);
  if (!lists) {
    const unhidden = new Map<string, OperatorCandidate>();
    for (const operator of operators) {
      const takes = operator.left ? [operator.left, operator.right] : [operator.right];
      if (!unhidden.has(takes.join())) unhidden.set(takes.join(), { id: operator.id, operator, takes });
    }
    lists = [1, 2].map((count) => [...unhidden.values()].filter(({ takes }) => takes.length === count));
    candidatesByArity.set(operators, lists);
  }
  return lists[arity - 1] ?? [];
}

/** Chooses among the operators of a name: prefix ones for one argument, infix ones for two. */
export function resolveOperator(lookup: Lookup, request: Request): Resolved<OperatorCandidate> {
  if (request.explain) return chooseOperator(lookup, request);
  return chosenOnce(operatorChoices, lookup, 'operator', request, () => chooseOperator(lookup, request));
}

function chooseOperator(lookup: Lookup, request: Request): Resolved<OperatorCandidate> {
  const { args } = request;
  const candidates = operatorCandidates(lookup.all('operator', request.name, request.schema), args.length);
  const taking = (types: readonly Oid[]): OperatorCandidate | undefined =>
    candidates.find((candidate) => takesExactly(candidate, types));
  // Beside a typed operand, an untyped one is first taken to be of the same type.
  const other = args.length === 2 && args.includes(T.unknown) ? args.find((id) => id !== T.unknown) : undefined;
  const base = other && baseId(lookup.catalog, other);
  const exact = other && base ? (taking([other, other]) ?? taking([base, base])) : taking(args);
  return resolve(lookup, 'operator', request, candidates, exact);
}
