// What Oracle's compiler would say of one unit, and what the unit declares.

import type { Relation } from '../../../catalog/objects/relation.js';
import type { CodeBody, Member, Routine } from '../../../catalog/objects/routine.js';
import { type Oid, plain } from '../../../catalog/typed/type.js';
import { Context } from '../../../check/context.js';
import { findRelation, mayExistUnseen, relationInQuery } from '../../../check/names.js';
import type { BodyReport } from '../../../check/outcome.js';
import { asWarning } from '../../../check/plpgsql/run/problems.js';
import { unknownColumnOf } from '../../../check/problems.js';
import { type Diagnostic, notChecked } from '../../../diagnostics/problem.js';
import type { Span } from '../../../diagnostics/span.js';
import type { BodyStep, Subprogram } from '../../../syntax/ast/procedural.js';
import { procedural } from '../../../syntax/dialects/oracle/plsql/sql.js';
import { type Code, parseMethod, parseUnit, type Trigger } from '../../../syntax/dialects/oracle/plsql/unit.js';
import { isUnit, type UnitStatement } from '../../../syntax/dialects/oracle/statements.js';
import { numbered, numberedInUnit } from '../error-numbers.js';
import { Blocks, newRoutine, type Signature } from './blocks.js';
import { CONSTRUCTORS, methodsOf } from './methods.js';
import { findPackage, methodsName, OPAQUE } from './names.js';
import * as problems from './problems.js';
import { elementType, recordOf, TRIGGER_ROWS } from './values.js';

interface Declared {
  readonly signature?: Signature | undefined;
  readonly members?: ReadonlyMap<string, Member>;
  /** The table of a trigger, or the specification of a package's body. */
  readonly owner?: Oid | undefined;
  /** When a trigger on the rows of that table fires. */
  readonly firing?: Pick<Trigger, 'timing' | 'events'> | undefined;
}

export interface Compiled extends Declared {
  readonly diagnostics: readonly Diagnostic[];
  readonly uses: BodyReport['uses'];
  readonly isRead: boolean;
  readonly isConditional: boolean;
  /** The routine of one of its members. */
  routine(id: Oid): Routine;
}

function trigger(
  blocks: Blocks,
  { table, nested, timing, events, columns, rows, when, steps }: Trigger,
  name: string,
): Declared {
  const { cx, walk } = blocks;
  const isUnseen = table && !findRelation(cx, table) && mayExistUnseen(cx, 'table', table);
  const relation = table && !isUnseen ? relationInQuery(cx, table) : undefined;
  const known = relation?.columns.map((column) => column.name);
  for (const { text, span } of nested ? [nested] : columns)
    if (known && !known.includes(text))
      walk.refuse(numbered(unknownColumnOf(text, table?.name ?? '', known), 'ORA-00904'), span);
  if (relation) walk.uses.push({ id: relation.id, kind: 'normal' });
  const whole = relation ? recordOf(relation.columns) : OPAQUE;
  const column = relation?.columns.find((each) => each.name === nested?.text);
  const type = nested ? ((column && elementType(cx, column.type)) ?? OPAQUE) : whole;
  const named = (prefix: string): Map<string, Member> =>
    new Map(rows.map((row, at) => [prefix + row, { kind: 'value', type: at < 2 ? type : whole, readOnly: at === 0 }]));
  if (when)
    blocks.within(name, () => walk.run(procedural('WHEN', { kind: 'test', condition: when }, when.span)), named(''));
  blocks.within(TRIGGER_ROWS, () => blocks.run(steps), named(':'));
  return { owner: relation?.id, firing: rows.length > 0 && !nested ? { timing, events } : undefined };
}

function packageBody(blocks: Blocks, steps: readonly BodyStep[], { unit, span }: UnitStatement): Declared {
  const { cx, walk } = blocks;
  const { name = '', span: at = span } = unit.name ?? {};
  const specification = findPackage(cx, name);
  if (!specification?.members) {
    const isUnseen = cx.environment.unseen?.has(name);
    walk.refuse(isUnseen ? notChecked('the body, as its specification was not') : problems.noSpecification(name), at);
    return {};
  }
  walk.uses.push({ id: specification.id, kind: 'normal' });
  blocks.within(name, () => blocks.run(steps), new Map(specification.members));
  const defined = steps
    .flatMap((step) => (step.kind === 'block' && step.declarations) || [])
    .map((each) => each.name.text);
  for (const [declared, member] of specification.unproven ? [] : specification.members)
    if (member.kind === 'routines' && !defined.includes(declared) && !member.external)
      walk.refuse(problems.notDefined(declared), at);
  return { owner: specification.id };
}

/** What the methods of a type see: its attributes, and SELF. */
function insideOf({ columns, rowType }: Relation): Map<string, Member> {
  const self = { name: 'SELF', type: rowType ? plain(rowType) : OPAQUE };
  return new Map([...columns, self].map(({ name, type }) => [name, { kind: 'value', type }]));
}

function typeBody(blocks: Blocks, methods: readonly Subprogram[], { unit, span }: UnitStatement): Declared {
  const { cx, walk } = blocks;
  const { name = '', span: at = span } = unit.name ?? {};
  const type = unit.name && findRelation(cx, unit.name);
  const known = type && methodsOf(cx, type);
  if (!type || !known) {
    const isUnseen = type || cx.environment.unseen?.has(name);
    walk.refuse(isUnseen ? notChecked('the body, as its specification was not') : problems.noType(name), at);
    return {};
  }
  const specification = findPackage(cx, methodsName(name));
  walk.uses.push(...[type, specification].flatMap((each) => (each ? { id: each.id, kind: 'normal' as const } : [])));
  const checkEach = (): void => {
    for (const method of methods) {
      if (!known.has(method.method === 'constructor' ? CONSTRUCTORS : method.name.text))
        walk.refuse(problems.notDeclared(method.name.text, name, known.keys()), method.name.span);
      blocks.subprogram(method, () => undefined);
    }
  };
  blocks.within(name, checkEach, new Map([...insideOf(type), ...known]));
  return { owner: specification?.id };
}

function check(blocks: Blocks, code: Code, statement: UnitStatement): Declared {
  const { cx } = blocks;
  const name = statement.unit.name?.name ?? '';
  switch (code.kind) {
    case 'unread':
      blocks.walk.refuse(notChecked(code.what), statement.span);
      return {};
    case 'block':
      blocks.run(code.steps);
      return {};
    case 'trigger':
      return trigger(blocks, code, name);
    case 'packageBody':
      return packageBody(blocks, code.steps, statement);
    case 'typeBody':
      return typeBody(blocks, code.methods, statement);
    case 'package':
      return {
        members: blocks.within(name, () => {
          for (const each of code.declarations) blocks.declare(each);
        }),
      };
    default: {
      let signature: Signature | undefined;
      blocks.within(undefined, () => {
        const { members } = blocks.block;
        blocks.subprogram(code, (own) => {
          signature = own;
          members.set(name, {
            kind: 'routines',
            ids: [cx.put(newRoutine(cx, `.${name}`, cx.lookup.path.at(-1) ?? 0, own)).id],
          });
        });
      });
      if (!code.body) blocks.walk.refuse(notChecked('a body that is not PL/SQL'), code.name.span);
      return { signature };
    }
  }
}

function findingsOf({ walk }: Blocks): Diagnostic[] {
  return walk.checked.flatMap(({ statement, diagnostics }) =>
    diagnostics.map((each) => numberedInUnit(each, statement)),
  );
}

/** It throws at a syntax error. `text` is the unit's statement. */
export function compile(outer: Context, text: string, statement: UnitStatement): Compiled {
  const { code, conditional } = parseUnit(outer.parser, text);
  const searchPath = [...(statement.unit.name?.qualifiers.slice(-1) ?? []), ...outer.environment.searchPath];
  const cx = new Context(outer.language, { ...outer.environment, searchPath }, text);
  cx.probe = outer.probe;
  cx.suggests = outer.suggests;
  const blocks = new Blocks(cx);
  const declared = check(blocks, code, statement);
  const said = new Set<string>();
  // The paths through code with `$IF` are not known.
  const isCompiled = ({ name, span }: Diagnostic): boolean =>
    !(conditional.length > 0 && ['dead-code', 'missing-return'].includes(name)) &&
    !conditional.some(({ start, end }) => start <= span.start && span.start < end);
  const isNew = ({ name, message, span }: Diagnostic): boolean => {
    const key = name === 'not-checked' ? message : `${span.start} ${message}`;
    return !said.has(key) && !!said.add(key);
  };
  const diagnostics = [
    ...[...cx.diagnostics, ...findingsOf(blocks)].filter(isCompiled),
    ...conditional.map((span) => ({ ...notChecked('code under conditional compilation'), span })),
  ].filter(isNew);
  const [isRead, isConditional] = [code.kind !== 'unread', conditional.length > 0];
  return {
    ...declared,
    diagnostics,
    uses: blocks.walk.uses,
    isRead,
    isConditional,
    routine: (id) => cx.catalog.routine(id),
  };
}

/** The methods that a type declares, at these spans of the statement of `outer`. It throws at a syntax error. */
export function compileMethods(outer: Context, type: Relation, spans: readonly Span[]): Compiled {
  const cx = new Context(outer.language, outer.environment, outer.text);
  const blocks = new Blocks(cx);
  const members = new Map<string, Member>();
  const declareAll = (): void => {
    for (const span of spans) blocks.declare(parseMethod(cx.parser, cx.text, span));
  };
  blocks.within(undefined, () => blocks.within(type.name, declareAll, members), insideOf(type));
  const diagnostics = findingsOf(blocks);
  return {
    members,
    diagnostics,
    uses: [],
    isRead: true,
    isConditional: false,
    routine: (id) => cx.catalog.routine(id),
  };
}

/** What keeps a stored unit from compiling on the schema of `cx`. */
export function examineBody(cx: Context, { text }: CodeBody): BodyReport {
  const parsed = cx.parser.parse(text);
  if (!parsed.ok || !isUnit(parsed.value)) return { findings: [], uses: [], makes: [] };
  const { diagnostics, uses } = compile(cx, text, parsed.value);
  return { findings: diagnostics.map((found) => asWarning(cx.rules.annotate?.(found) ?? found)), uses, makes: [] };
}
