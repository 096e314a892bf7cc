// What a body needs to know of its routine, read from the statement alone.

import type { Routine } from '../catalog/objects/routine.js';
import { type Oid, T } from '../catalog/typed/type.js';
import type { Context } from '../check/context.js';
import type { Heading } from '../check/plpgsql/bind/heading.js';
import { DO_HEADING } from '../check/plpgsql/do.js';
import { findType } from '../check/type-name.js';
import { Refusal } from '../diagnostics/problem.js';
import type { TypeName } from '../syntax/ast/common.js';
import type { CreateRoutine } from '../syntax/ast/routine.js';

export type RoutineHeading = Heading & Pick<Routine, 'id' | 'language' | 'settings'>;

/** That of a DO block. */
export const BLOCK_HEADING: RoutineHeading = { ...DO_HEADING, id: 0, language: 'plpgsql' };

/** A routine that is refused, as one is while it is being written, still has parameters and variables. */
export function headingOf(
  cx: Context,
  { name, routineKind, parameters, returnsTable = [], returns, options }: CreateRoutine,
): RoutineHeading {
  const idOf = (type: TypeName): Oid => {
    try {
      return findType(cx, type)?.id ?? T.error;
    } catch (thrown) {
      if (thrown instanceof Refusal) return T.error;
      throw thrown;
    }
  };
  return {
    id: 0,
    name: name.name,
    form: routineKind,
    parameters: [...parameters, ...returnsTable].map((each, at) => ({
      name: each.name?.text,
      type: idOf(each.type),
      mode: at < parameters.length ? (each.mode ?? 'in') : 'table',
    })),
    returns: returns ? idOf(returns) : T.void,
    returnsSet: returnsTable.length > 0 || !!returns?.setOf,
    volatility: 'volatile',
    language: options.find((option) => option.kind === 'language')?.name.text ?? 'sql',
  };
}
