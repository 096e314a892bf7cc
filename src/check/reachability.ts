// Which statements of a body a path can reach, whatever its conditions give. Each language says what its statements do.

export type Flow<Step> =
  | { readonly kind: 'passes' | 'stops' }
  /** A jump can come to it, so it is reached whatever stands before it. */
  | { readonly kind: 'label' }
  /** It goes on after the loop or block whose `id` is `target`. If it is conditional, it also passes. */
  | { readonly kind: 'leaves'; readonly target: unknown; readonly isConditional: boolean }
  /** One of its parts runs: a branch, or a block's statements or a handler. An empty one is the way past the others. */
  | { readonly kind: 'choice'; readonly parts: readonly (readonly Step[])[]; readonly id?: unknown }
  | { readonly kind: 'loop'; readonly steps: readonly Step[]; readonly isEndless: boolean; readonly id: unknown };

export interface Reachability<Step> {
  /** The first statement of each run that no path reaches. */
  readonly unreached: readonly Step[];
  readonly reachesEnd: boolean;
}

/** `flowOf` is given the statements around one, the innermost last. */
export function reachability<Step>(
  body: readonly Step[],
  flowOf: (step: Step, around: readonly Step[]) => Flow<Step>,
): Reachability<Step> {
  const unreached: Step[] = [];
  const around: Step[] = [];
  const left = new Set<unknown>();

  const passesAll = (steps: readonly Step[]): boolean => {
    let [isReached, isReported] = [true, false];
    for (const step of steps) {
      const flow = flowOf(step, around);
      if (isReached || flow.kind === 'label') {
        around.push(step);
        [isReached, isReported] = [passes(flow), false];
        around.pop();
      } else if (!isReported) {
        unreached.push(step);
        isReported = true;
      }
    }
    return isReached;
  };

  const passes = (flow: Flow<Step>): boolean => {
    switch (flow.kind) {
      case 'leaves':
        left.add(flow.target);
        return flow.isConditional;
      case 'choice':
        return flow.parts.map(passesAll).includes(true) || ('id' in flow && left.has(flow.id));
      case 'loop':
        passesAll(flow.steps);
        return !flow.isEndless || left.has(flow.id);
      default:
        return flow.kind !== 'stops';
    }
  };

  return { reachesEnd: passesAll(body), unreached };
}
