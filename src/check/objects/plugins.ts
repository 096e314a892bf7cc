// Objects that hook functions into the server: access methods, languages, conversions, transforms, event triggers.

import type { AccessTraits } from '../../catalog/objects/index.js';
import type { Routine } from '../../catalog/objects/routine.js';
import { type Oid, T } from '../../catalog/typed/type.js';
import { fail } from '../../diagnostics/problem.js';
import type { QualifiedName } from '../../syntax/ast/common.js';
import type { CreateObject } from '../../syntax/ast/object.js';
import type { Option } from '../../syntax/ast/option.js';
import type { ObjectReference } from '../../syntax/ast/reference.js';
import type { Context } from '../context.js';
import { resolveType } from '../type-name.js';
import { encodingNamed } from '../utility/encodings.js';
import { describeObject } from './describe.js';
import { createForeignObject } from './foreign.js';
import { defineNamed, type NewNamed, namedIn, requireNamed, unqualified } from './named.js';
import { needsOf } from './needs.js';
import { createFamily } from './operators/classes.js';
import { nameOf, textOf } from './options.js';
import { creationSchema } from './placement.js';
import * as problems from './problems/definitions.js';
import { absent, nameTaken, wrongKind } from './problems/general.js';
import { resolveObject, transformName } from './resolve.js';
import { requireHelper } from './routines/lookup.js';

const HANDLER_TYPES = { index: 325, table: 269, language: 2280 } as const;
const EVENTS = ['ddl_command_start', 'ddl_command_end', 'sql_drop', 'table_rewrite', 'login'];

type Details = Omit<NewNamed, 'form' | 'name'>;

export function createObject(cx: Context, statement: CreateObject): void {
  const { object, orReplace } = statement;
  switch (object.kind) {
    case 'operator family':
      createFamily(cx, object.name, object.method);
      break;
    case 'foreign data wrapper':
    case 'server':
      createForeignObject(cx, statement, object.name);
      break;
    case 'transform':
      createTransform(cx, statement, object);
      break;
    case 'access method':
    case 'language':
    case 'conversion':
    case 'event trigger':
      defineNamed(cx, {
        form: object.kind,
        name: object.name,
        orReplace,
        ...DETAILS[object.kind](cx, statement, object.name),
      });
  }
}

function createTransform(
  cx: Context,
  { uses, orReplace }: CreateObject,
  object: ObjectReference & { kind: 'transform' },
): void {
  const type = cx.catalog.type(resolveType(cx, object.type).id);
  if (type.id === T.error) return;
  if (type.form === 'pseudo' || type.form === 'domain') {
    fail(wrongKind(describeObject(cx, type), 'type that can have a transform'), object.type.span);
  }
  const language = requireNamed(cx, 'language', unqualified(object.language));
  const routines = uses.map((used) => {
    const routine = resolveObject(cx, used)?.object;
    if (routine?.kind !== 'routine') return undefined;
    const { inputs, returns, volatility, returnsSet } = routine;
    const fits = inputs.join() === `${T.internal}` && (returns === T.internal || returns === type.id);
    if (!fits || volatility === 'volatile' || returnsSet)
      fail(problems.unfitTransform(describeObject(cx, routine)), used.span);
    return routine.id;
  });
  const name = { name: transformName(cx, object.type, object.language), qualifiers: [], span: object.span };
  defineNamed(cx, { form: 'transform', name, orReplace, dependencies: needsOf([type.id, language.id, ...routines]) });
}

/** The one function that the statement names, which must take these types. */
function functionOf(cx: Context, statement: CreateObject, takes: readonly Oid[], returns?: Oid): Routine | undefined {
  const [used] = statement.uses;
  return used?.kind === 'function' ? requireHelper(cx, used.name, [takes], returns) : undefined;
}

function checkHandler(cx: Context, routine: Routine | undefined, returns: Oid, name: QualifiedName): void {
  if (routine && routine.returns !== returns)
    fail(problems.notAHandler(describeObject(cx, routine), cx.show(returns)), name.span);
}

function refuseNamesake(cx: Context, form: string, name: QualifiedName): void {
  const holder = namedIn(cx, form, 0, name.name);
  if (holder) fail(nameTaken(describeObject(cx, holder)), name.span);
}

function accessMethod(cx: Context, statement: CreateObject, name: QualifiedName): Details {
  refuseNamesake(cx, 'access method', name);
  const serves = statement.options.some((option) => option.value?.text === 'table') ? 'table' : 'index';
  const handler = functionOf(cx, statement, [T.internal]);
  checkHandler(cx, handler, HANDLER_TYPES[serves], name);
  const twin = cx.catalog.list('named', 0).find((other) => other.access && other.access.handler === handler?.id);
  const anything: AccessTraits = {
    serves,
    handler: handler?.id ?? 0,
    can: ['order', 'unique', 'multi_col', 'exclude', 'include'],
  };
  return { access: twin?.access ?? anything, dependencies: needsOf([handler?.id]) };
}

function language(cx: Context, statement: CreateObject, name: QualifiedName): Details {
  const takes: Readonly<Record<string, readonly Oid[]>> = { handler: [], inline: [T.internal], validator: [T.oid] };
  const definition = statement.options.flatMap((option) => {
    const inputs = takes[option.name];
    const routine = inputs && option.value && requireHelper(cx, nameOf(option), [inputs]);
    if (option.name === 'handler') checkHandler(cx, routine, HANDLER_TYPES.language, name);
    return routine ? { name: option.name, object: routine.id } : [];
  });
  return { definition };
}

function conversion(cx: Context, statement: CreateObject, name: QualifiedName): Details {
  const schema = creationSchema(cx, name);
  for (const { name: side, value } of statement.options) {
    if (side === 'default' || !value) continue;
    const encoding = encodingNamed(value.text) ?? fail(absent(`encoding ${value.text}`), value.span);
    if (encoding === 'sqlascii') fail(problems.conversionOfAscii(), value.span);
  }
  const routine = functionOf(cx, statement, [T.int4, T.int4, T.cstring, T.internal, T.int4, T.bool], T.int4);
  const definition = statement.options.map((option) => ({ name: option.name, text: option.value?.text.toUpperCase() }));
  const isDefault = definition.some((item) => item.name === 'default');
  const rival =
    isDefault &&
    cx.catalog.list('named', schema).find((other) => JSON.stringify(other.definition) === JSON.stringify(definition));
  if (rival) fail(problems.defaultTaken(describeObject(cx, rival), 'these encodings'), name.span);
  return { schema, definition, dependencies: needsOf([routine?.id]) };
}

function eventTrigger(cx: Context, statement: CreateObject, name: QualifiedName): Details {
  const [first, ...filters] = statement.options;
  const event = first ? textOf(first) : '';
  if (!EVENTS.includes(event)) fail(problems.unknownEvent(event, EVENTS), first?.span);
  for (const [at, filter] of filters.entries()) {
    if (filter.name !== 'tag' || at > 0) fail(problems.badEventFilter(filter.name), filter.span);
  }
  if (filters[0]) checkTags(event, filters[0]);
  refuseNamesake(cx, 'event trigger', name);
  return { dependencies: needsOf([functionOf(cx, statement, [], T.eventTrigger)?.id]) };
}

const DDL_TAG =
  /^(?:(?:CREATE|ALTER|DROP) .+|COMMENT|GRANT|REVOKE|IMPORT FOREIGN SCHEMA|REFRESH MATERIALIZED VIEW|REINDEX|SECURITY LABEL|SELECT INTO|LOGIN)$/;
const SHARED_OBJECT_TAG = /^\w+ (?:DATABASE|TABLESPACE|ROLE|EVENT TRIGGER|SYSTEM)$/;
const REWRITING_TAG = /^ALTER (?:TABLE|TYPE|MATERIALIZED VIEW)$/;

function checkTags(event: string, { value, span }: Option): void {
  if (event === 'login') fail(problems.tagWithoutEvent('any command', event), span);
  for (const item of value?.kind === 'list' ? value.items : []) {
    const tag = item.text.toUpperCase();
    const fires = event === 'table_rewrite' ? REWRITING_TAG.test(tag) : !SHARED_OBJECT_TAG.test(tag);
    if (!fires) fail(problems.tagWithoutEvent(tag, event), item.span);
    if (!DDL_TAG.test(tag)) fail(problems.unknownTag(item.text), item.span);
  }
}

const DETAILS = { 'access method': accessMethod, language, conversion, 'event trigger': eventTrigger };
