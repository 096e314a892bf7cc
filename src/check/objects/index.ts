import { type MissingObject, Refusal } from '../../diagnostics/problem.js';

import type { Define } from '../../syntax/ast/object.js';
import type { ObjectStatement, Statement } from '../../syntax/ast/statement.js';
import type { Context } from '../context.js';
import type { Answer } from '../outcome.js';
import { createCompositeRelation } from '../relations/composite.js';
import { alterObject } from './alter.js';
import { createCollation } from './collations.js';
import { checkComment } from './comment.js';
import { checkDrop } from './drop-statement.js';
import { createExtension } from './extensions.js';
import { hasUnknownExtension } from './named.js';
import { createCast } from './operators/casts.js';
import { alterFamily, createClass } from './operators/classes.js';
import { createOperator } from './operators/create.js';
import { createObject } from './plugins.js';
import { skippedForExtension } from './problems/extensions.js';
import { createAggregate } from './routines/aggregates.js';
import { alterRoutine, createRoutine } from './routines/create.js';
import { createSchema } from './schemas.js';
import { createTextSearchObject } from './text-search.js';
import { createBaseType, createShell } from './types/base.js';
import { alterDomain, createDomain } from './types/domains.js';
import { alterEnum, createEnum } from './types/enums.js';
import { createRange } from './types/ranges.js';

type Checker<Checked> = (cx: Context, statement: Checked) => void;

const DEFINERS: Readonly<Record<Define['objectKind'], Checker<Define>>> = {
  'shell type': createShell,
  'base type': createBaseType,
  'range type': createRange,
  operator: createOperator,
  collation: createCollation,
  'text search parser': createTextSearchObject,
  'text search dictionary': createTextSearchObject,
  'text search template': createTextSearchObject,
  'text search configuration': createTextSearchObject,
};

const CHECKERS: { readonly [Kind in ObjectStatement['kind']]: Checker<Extract<ObjectStatement, { kind: Kind }>> } = {
  createSchema,
  createExtension,
  createEnum,
  createComposite: createCompositeRelation,
  createDomain,
  alterEnum,
  alterDomain,
  createRoutine,
  alterRoutine,
  createAggregate,
  define: (cx, statement) => DEFINERS[statement.objectKind](cx, statement),
  createCast,
  createOperatorClass: createClass,
  alterOperatorFamily: alterFamily,
  createObject,
  alterObject,
  drop: checkDrop,
  comment: checkComment,
};

/** Checks DDL for anything but relations, and every DROP and COMMENT. Undefined for any other statement. */
export function checkObjectStatement(cx: Context, statement: Statement): Answer | undefined {
  if (!Object.hasOwn(CHECKERS, statement.kind)) return undefined;
  const checker = CHECKERS[statement.kind as ObjectStatement['kind']] as Checker<Statement>;
  unlessOfUnknownExtension(cx, () => checker(cx, statement));
  return {};
}

const USUALLY_BROUGHT: readonly MissingObject['kind'][] = ['type', 'routine', 'operator', 'other'];

/** Runs a check. If it misses an object that an unknown extension may have brought, it is undone, with a warning. */
export function unlessOfUnknownExtension(cx: Context, check: () => void, kinds = USUALLY_BROUGHT): void {
  const { environment } = cx;
  const updates = cx.updates.length;
  try {
    check();
  } catch (thrown) {
    if (!(thrown instanceof Refusal)) throw thrown;
    const { missing, message, span } = thrown.diagnostic;
    if (!missing || !kinds.includes(missing.kind) || !hasUnknownExtension(cx)) throw thrown;
    cx.environment = environment;
    cx.updates.length = updates;
    cx.report(skippedForExtension(message), span);
  }
}
