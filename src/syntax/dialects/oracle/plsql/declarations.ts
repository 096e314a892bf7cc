import { fail } from '../../../../diagnostics/problem.js';
import type { Name } from '../../../ast/common.js';
import type { BodyStep, DataType, Declaration, Subprogram, Variable } from '../../../ast/procedural.js';
import * as problems from '../problems.js';
import type { Cursor } from './cursor.js';
import { cursorQuery } from './sql.js';

/** Reads declarations and the block after them. */
export type BodyReader = (cursor: Cursor, name?: Name) => BodyStep;

const AFTER_TYPE = [',', ')', ':=', 'DEFAULT', 'NOT', 'NULL', 'INDEX', 'RANGE'];
const AFTER_RESULT = `IS AS DETERMINISTIC PIPELINED PARALLEL_ENABLE RESULT_CACHE AUTHID ACCESSIBLE AGGREGATE SQL_MACRO
  DEFAULT SHARING`.split(/\s+/);

function dataType(cursor: Cursor, stops = AFTER_TYPE): DataType {
  const from = cursor.at;
  if (cursor.take('SELF AS RESULT'))
    return { kind: 'typeOf', name: { name: 'SELF', qualifiers: [], span: cursor.span(from) } };
  const name = cursor.dottedName();
  const anchor = cursor.take('% TYPE', '% ROWTYPE');
  if (anchor) return { kind: anchor === '% TYPE' ? 'typeOf' : 'rowOf', name };
  // A polymorphic table function takes and gives a TABLE.
  const isOpaque = cursor.sees('@') || name.name === 'TABLE';
  cursor.skipTo('SET', ...stops);
  // CHARACTER SET does not change the type.
  const end = cursor.sees('SET') ? cursor.at - 1 : cursor.at;
  cursor.skipTo(...stops);
  return isOpaque ? { kind: 'opaque' } : { kind: 'named', type: cursor.typeIn(cursor.span(from, end)) };
}

function variable(cursor: Cursor, isParameter: boolean): Variable {
  const name = cursor.name();
  const mode = isParameter ? cursor.take('IN OUT', 'IN', 'OUT') : undefined;
  const isConstant = cursor.take('NOCOPY', 'CONSTANT') === 'CONSTANT';
  const type = dataType(cursor);
  cursor.skipTo(',', ')', ':=', 'DEFAULT');
  const value = cursor.take(':=', 'DEFAULT') ? cursor.expression(',', ')') : undefined;
  const writes = mode === 'OUT' ? 'out' : mode === 'IN OUT' ? 'inout' : undefined;
  return { kind: 'variable', name, type, value, writes, readOnly: isParameter ? !writes : isConstant };
}

function variables(cursor: Cursor, areParameters: boolean): Variable[] {
  if (!cursor.take('(') || cursor.take(')')) return [];
  const all = [variable(cursor, areParameters)];
  while (cursor.expect(',', ')') === ',') all.push(variable(cursor, areParameters));
  return all;
}

function typeDefinition(cursor: Cursor): DataType {
  const form = cursor.expect('RECORD', 'TABLE', 'VARRAY', 'VARYING ARRAY', 'ARRAY', 'REF CURSOR');
  if (form === 'RECORD') return { kind: 'record', fields: variables(cursor, false) };
  if (form === 'REF CURSOR') return { kind: 'opaque' };
  cursor.skipTo('OF');
  cursor.expect('OF');
  return { kind: 'collection', element: dataType(cursor) };
}

/** The name after END, which must be the one that it closes. */
export function closingName(cursor: Cursor, name: Name | undefined): void {
  if (cursor.sees(';') || cursor.isDone) return;
  const written = cursor.name();
  if (name && written.text !== name.text) fail(problems.endMismatch(written.text, name.text), written.span);
}

/** From after its name to its end. */
export function subprogram(cursor: Cursor, name: Name, isFunction: boolean, readBody: BodyReader): Subprogram {
  if (cursor.take('SHARING =')) cursor.name();
  const parameters = variables(cursor, true);
  const returns = isFunction && cursor.expect('RETURN') ? dataType(cursor, AFTER_RESULT) : undefined;
  const traits = cursor.words.slice(cursor.at, cursor.find('IS', 'AS')).map(({ text }) => text);
  cursor.skipTo('IS', 'AS');
  const hasBody = cursor.take('IS', 'AS') && !cursor.sees('LANGUAGE JAVA', 'LANGUAGE C', 'EXTERNAL', 'MLE');
  const body = hasBody ? readBody(cursor, name) : undefined;
  const external = !hasBody && (!(cursor.sees(';') || cursor.isDone) || traits.includes('USING'));
  if (!hasBody) cursor.skipTo();
  const [pipelined, deterministic] = [traits.includes('PIPELINED'), traits.includes('DETERMINISTIC')];
  return { kind: 'subprogram', name, parameters, returns, body, external, pipelined, deterministic };
}

function declaration(cursor: Cursor, readBody: BodyReader): Declaration | undefined {
  const isType = cursor.peek(2) === 'IS';
  const word = cursor.take('PRAGMA', 'CURSOR', 'FUNCTION', 'PROCEDURE', ...(isType ? ['TYPE', 'SUBTYPE'] : []));
  if (word === 'FUNCTION' || word === 'PROCEDURE')
    return subprogram(cursor, cursor.name(), word === 'FUNCTION', readBody);
  if (!word && !cursor.sees(`${cursor.peek()} EXCEPTION`)) return variable(cursor, false);
  const name = cursor.name();
  if (word === 'CURSOR') {
    const parameters = variables(cursor, true);
    const returns = cursor.take('RETURN') ? dataType(cursor, ['IS']) : undefined;
    const query = cursor.take('IS') ? cursorQuery(cursor, cursor.at, cursor.find()) : undefined;
    cursor.skipTo();
    return { kind: 'cursor', name, parameters, returns, query };
  }
  const type = word !== 'PRAGMA' && cursor.take('IS') && (word === 'TYPE' ? typeDefinition(cursor) : dataType(cursor));
  cursor.skipTo();
  if (word === 'PRAGMA') return undefined;
  return type ? { kind: 'type', name, type } : { kind: 'exception', name };
}

/** Of an object type, in its specification or its body. */
export function method(cursor: Cursor, readBody: BodyReader): Subprogram {
  while (cursor.take('NOT', 'OVERRIDING', 'FINAL', 'INSTANTIABLE'));
  const orders = !!cursor.take('MAP', 'ORDER');
  const form = cursor.expect('MEMBER', 'STATIC', 'CONSTRUCTOR');
  const isFunction = cursor.expect('FUNCTION', 'PROCEDURE') === 'FUNCTION';
  const read = subprogram(cursor, cursor.name(), isFunction, readBody);
  return { ...read, orders, method: form === 'MEMBER' ? 'member' : form === 'STATIC' ? 'static' : 'constructor' };
}

export function declarations(cursor: Cursor, readBody: BodyReader, ...stops: string[]): Declaration[] {
  const all: Declaration[] = [];
  while (!cursor.sees('BEGIN', 'END', ...stops)) {
    const found = cursor.nested(() => declaration(cursor, readBody));
    cursor.expect(';');
    if (found) all.push(found);
  }
  return all;
}
