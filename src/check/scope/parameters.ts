import type { ParameterRef } from '../../catalog/typed/expression.js';
import { plain, T, type Type } from '../../catalog/typed/type.js';
import { fail } from '../../diagnostics/problem.js';
import type { Parameter } from '../../syntax/ast/expression.js';
import type { Context } from '../context.js';
import * as problems from './problems.js';

/** The protocol counts a statement's parameters in 16 bits. */
const MOST_PARAMETERS = 65_535;

/** The types of `$1`, `$2`, ...: those that were declared, and those inferred from the first use that asks for one. */
export class Parameters {
  private readonly known: (Type | undefined)[];
  /** The uses that no context has given a type yet. */
  private readonly untyped = new Set<ParameterRef>();

  constructor(
    private readonly cx: Context,
    declared: readonly Type[],
    private readonly infers: boolean,
  ) {
    this.known = declared.map((type) => plain(type.id));
  }

  get types(): Type[] {
    // The spread fills the holes that `map` would skip.
    return [...this.known].map((type) => type ?? plain(T.unknown));
  }

  use({ number, name, span }: Parameter): ParameterRef {
    const most = this.infers ? MOST_PARAMETERS : this.known.length;
    if (number < 1 || number > most) fail(problems.noSuchParameter(number), span);
    const declared = name === undefined ? undefined : this.cx.environment.declared?.get(name);
    const type = declared ?? this.known[number - 1] ?? plain(T.unknown);
    this.known[number - 1] = type;
    const use: ParameterRef = { kind: 'parameter', number, type, span };
    if (type.id === T.unknown) this.untyped.add(use);
    return use;
  }

  /** Gives an untyped use the type that its context asks for. */
  infer(use: ParameterRef, type: Type): ParameterRef {
    const earlier = this.known[use.number - 1]?.id ?? T.unknown;
    if (earlier !== T.unknown && earlier !== type.id && !this.cx.rules.features.untypedParameters) {
      fail(problems.parameterConflict(use.number, this.cx.show(earlier), this.cx.show(type.id)), use.span);
    }
    if (earlier === T.unknown) this.known[use.number - 1] = plain(type.id);
    this.untyped.delete(use);
    return {
      kind: 'parameter',
      number: use.number,
      type: plain(type.id),
      span: use.span,
      inferred: earlier === T.unknown,
    };
  }

  /** At the end of the statement every parameter must have a type, and have had it at each use. */
  requireAllTyped(): void {
    if (this.cx.rules.features.untypedParameters) return;
    for (const { number, span } of this.untyped) {
      const id = this.known[number - 1]?.id ?? T.unknown;
      if (id !== T.unknown) fail(problems.parameterTypedLate(number, this.cx.show(id)), span);
    }
    const number = this.types.findIndex((type) => type.id === T.unknown) + 1;
    if (number === 0) return;
    const use = [...this.untyped].find((candidate) => candidate.number === number);
    fail(use ? problems.parameterUntyped(number) : problems.parameterSkipped(number), use?.span);
  }
}
