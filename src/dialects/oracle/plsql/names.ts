// What a name stands for in PL/SQL: a declaration of a block around it, a member of a package, or one of the language's own.
import type { Member, Routine, ValueType } from '../../../catalog/objects/routine.js';
import { plain, T } from '../../../catalog/typed/type.js';
import type { Context } from '../../../check/context.js';
import { fail } from '../../../diagnostics/problem.js';
import type { Span } from '../../../diagnostics/span.js';
import { words } from '../../derive/spec.js';
import * as problems from './problems.js';

/** The type of what we do not look into. It fits everywhere. */
export const OPAQUE: ValueType = plain(T.error);

export interface Block {
  readonly name?: string | undefined;
  readonly members: Map<string, Member>;
  readonly parent?: Block | undefined;
}

const EXCEPTIONS = words(`ACCESS_INTO_NULL CASE_NOT_FOUND COLLECTION_IS_NULL CURSOR_ALREADY_OPEN DUP_VAL_ON_INDEX
  INVALID_CURSOR INVALID_NUMBER LOGIN_DENIED NO_DATA_FOUND NO_DATA_NEEDED NOT_LOGGED_ON PROGRAM_ERROR ROWTYPE_MISMATCH
  SELF_IS_NULL STORAGE_ERROR SUBSCRIPT_BEYOND_COUNT SUBSCRIPT_OUTSIDE_LIMIT SYS_INVALID_ROWID TIMEOUT_ON_RESOURCE
  TOO_MANY_ROWS VALUE_ERROR ZERO_DIVIDE`);

function all(names: readonly string[], member: Member): [string, Member][] {
  return names.map((name) => [name, member]);
}

export const STANDARD: Block = {
  name: 'STANDARD',
  members: new Map([
    ...all([...EXCEPTIONS, 'SQL'], { kind: 'value', type: OPAQUE, readOnly: true }),
    ...all(['SQLCODE'], { kind: 'builtin', type: plain(T.numeric) }),
    ...all(['SQLERRM'], { kind: 'builtin', type: plain(T.varchar) }),
    ...all(words('INSERTING UPDATING DELETING'), { kind: 'builtin', type: plain(T.bool) }),
    ...all(['RAISE_APPLICATION_ERROR'], { kind: 'builtin', type: OPAQUE }),
    ...all(words('SIMPLE_INTEGER NATURAL NATURALN POSITIVE POSITIVEN SIGNTYPE'), {
      kind: 'type',
      type: plain(T.numeric),
    }),
    ...all(['SIMPLE_FLOAT'], { kind: 'type', type: plain(T.float4) }),
    ...all(['SIMPLE_DOUBLE'], { kind: 'type', type: plain(T.float8) }),
    ...all(['STRING'], { kind: 'type', type: plain(T.varchar) }),
    ...all(
      words(`SYS_REFCURSOR TIMESTAMP_UNCONSTRAINED TIMESTAMP_TZ_UNCONSTRAINED TIMESTAMP_LTZ_UNCONSTRAINED
        DSINTERVAL_UNCONSTRAINED YMINTERVAL_UNCONSTRAINED`),
      { kind: 'type', type: OPAQUE },
    ),
  ]),
};

export function* blocksAround(block: Block | undefined): Generator<Block> {
  for (let each = block; each; each = each.parent) yield each;
}

/** Among the unseen names, this says that the latest definition of a unit failed or was not read. */
export const invalidMark = (name: string): string => `"${name}" is invalid`;

/** Such a unit is known by its name alone, whatever the catalog has from before. */
export function isInvalid(cx: Context, name: string): boolean {
  return !!cx.environment.unseen?.has(invalidMark(name));
}

export function findPackage(cx: Context, name: string): Routine | undefined {
  return isInvalid(cx, name) ? undefined : cx.lookup.all('routine', name).find(({ members }) => members);
}

/** The routine that holds the methods of an object type as its members. */
export const methodsName = (type: string): string => `${type} TYPE`;

export interface Found {
  readonly member: Member;
  /** How many parts of the name it takes. The rest are its fields. */
  readonly used: number;
}

function inPackage(cx: Context, parts: readonly string[], span: Span): Found | undefined {
  const at = parts.slice(0, -1).findIndex((part, index) => index < 2 && findPackage(cx, part));
  if (at < 0) return undefined;
  const [owner = '', name = ''] = parts.slice(at);
  const found = findPackage(cx, owner);
  const member = found?.members?.get(name);
  if (member) return { member, used: at + 2 };
  if (!found?.members || found.unproven || cx.lookup.schema(owner)) return undefined;
  return fail(problems.noMember(`the package ${owner}`, name, found.members.keys()), span);
}

export function findMember(
  cx: Context,
  block: Block | undefined,
  parts: readonly string[],
  span: Span,
): Found | undefined {
  const [first = '', second = ''] = parts;
  for (const { name, members } of blocksAround(block)) {
    const qualified = name === first && members.get(second);
    if (qualified) return { member: qualified, used: 2 };
    const member = members.get(first);
    // A routine of a package can have the package's name.
    if (member && (member.kind !== 'routines' || !second || !findPackage(cx, first))) return { member, used: 1 };
  }
  return inPackage(cx, parts, span);
}
