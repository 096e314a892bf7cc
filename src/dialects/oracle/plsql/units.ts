// The statements that are PL/SQL. The catalog keeps each stored unit as a routine, and a package's as PACKAGE.NAME.
import { isBuiltin } from '../../../catalog/catalog.js';
import { PROCEDURAL, type Routine } from '../../../catalog/objects/routine.js';
import { T } from '../../../catalog/typed/type.js';
import type { Context } from '../../../check/context.js';
import { findRelation, mayExistUnseen } from '../../../check/names.js';
import { isWaiting } from '../../../check/plpgsql/run/problems.js';
import { place } from '../../../check/relations/new-relation.js';
import type { StatementRule } from '../../../check/rules.js';
import { fail } from '../../../diagnostics/problem.js';
import type { QualifiedName } from '../../../syntax/ast/common.js';
import { isUnit, type UnitStatement } from '../../../syntax/dialects/oracle/statements.js';
import { addUnseen, removeUnseen } from '../../statements/unseen.js';
import { newRoutine } from './blocks.js';
import { compile } from './compile.js';
import { invalidMark } from './names.js';
import * as problems from './problems.js';
import { dropQuietly, storeMembers, storeTrigger, typesUsedBy } from './stored.js';

type Noun = UnitStatement['unit']['noun'];

function nounOf({ returns, members, form, name }: Routine): Noun {
  if (name.endsWith(' TYPE BODY')) return 'type body';
  if (members || name.endsWith(' BODY')) return members ? 'package' : 'package body';
  return returns === T.trigger ? 'trigger' : form === 'procedure' ? form : 'function';
}

const storedName = (noun: Noun, name: string): string =>
  noun === 'package body' ? `${name} BODY` : noun === 'type body' ? `${name} TYPE BODY` : name;

/** Triggers have names of their own. The other units share theirs. */
function holderOf(cx: Context, noun: Noun, name: string, schema?: number): Routine | undefined {
  return cx.lookup
    .all('routine', storedName(noun, name), schema)
    .find(
      (each) =>
        !isBuiltin(each.id) && each.language === PROCEDURAL && (nounOf(each) === 'trigger') === (noun === 'trigger'),
    );
}

function create(cx: Context, statement: UnitStatement, name: QualifiedName): void {
  const { noun, orReplace, optional } = statement.unit;
  const { text } = cx;
  const { schema } = place(cx, name, 'permanent');
  const old = holderOf(cx, noun, name.name, schema);
  if (old && optional) return;
  const isBody = noun === 'package body' || noun === 'type body';
  const isTable = noun !== 'trigger' && !isBody && findRelation(cx, name)?.form === 'table';
  if (old ? !orReplace || nounOf(old) !== noun : isTable) fail(problems.unitExists(noun, name.name), name.span);
  // Oracle keeps a unit that does not compile, so its uses are no further errors.
  const marks = isBody ? [] : noun === 'trigger' ? [name.name] : [name.name, invalidMark(name.name)];
  cx.remembered = { unseen: new Set([...(cx.environment.unseen ?? []), ...marks]) };
  if (noun !== 'trigger') removeUnseen(cx, marks);
  const compiled = compile(cx, text, statement);
  // It compiles the unit again when it is used, by when a missing object may exist.
  cx.diagnostics.push(
    ...compiled.diagnostics.filter((each) => (each.severity === 'error' ? !isWaiting(each) : !compiled.isRead)),
  );
  if (!compiled.isRead) addUnseen(cx, marks);
  if (cx.failed || !compiled.isRead) return;
  const made = cx.put(
    newRoutine(cx, storedName(noun, name.name), schema, {
      ...compiled.signature,
      ...(noun === 'trigger' && { form: 'function', returns: T.trigger }),
      ...(old && { id: old.id }),
      body: { kind: 'code', text, statement: text, span: statement.span, anchors: [[0, 0]] },
      dependencies: [
        ...(compiled.owner ? [{ id: compiled.owner, kind: 'auto' } as const] : []),
        ...typesUsedBy(compiled),
      ],
    }),
  );
  if (noun === 'trigger') storeTrigger(cx, made, compiled);
  if (compiled.members)
    cx.put<Routine>({ ...made, members: storeMembers(cx, made, compiled, old), unproven: compiled.isConditional });
}

function alterOrDrop(cx: Context, { unit: { noun, verb, optional } }: UnitStatement, name: QualifiedName): void {
  const found = holderOf(cx, noun, name.name);
  if (found && nounOf(found) === noun) {
    if (verb === 'drop') dropQuietly(cx, [found.id]);
  } else if (!optional && !mayExistUnseen(cx, 'table', name)) fail(problems.noUnit(noun, name.name), name.span);
}

export const units: StatementRule = (cx, statement, next) => {
  if (!isUnit(statement)) return next(statement);
  const { name, verb } = statement.unit;
  if (!name) cx.diagnostics.push(...compile(cx, cx.text, statement).diagnostics);
  else (verb === 'create' ? create : alterOrDrop)(cx, statement, name);
  return {};
};
