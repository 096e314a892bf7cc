// The common system procedures, by their pages in the reference. `?` marks a parameter with a default.

import type { Context } from '../../check/context.js';
import { requireRelation, schemaOf } from '../../check/names.js';
import { requireColumn } from '../../check/relations/find.js';
import type { ProcedureCall } from '../../syntax/ast/procedural.js';
import { stringArgument } from '../../syntax/dialects/sqlserver/execute.js';
import { namePartsIn } from '../../syntax/dialects/sqlserver/in-strings.js';
import { words } from '../derive/spec.js';
import type { Formal } from './execute.js';

const LEVELS = 'level0type? level0name? level1type? level1name? level2type? level2name?';

const PARAMETERS: Readonly<Record<string, string>> = {
  sp_addextendedproperty: `name value? ${LEVELS}`,
  sp_updateextendedproperty: `name value? ${LEVELS}`,
  sp_dropextendedproperty: `name ${LEVELS}`,
  sp_rename: 'objname newname objtype?',
  sp_addrolemember: 'rolename membername',
  sp_droprolemember: 'rolename membername',
  sp_help: 'objname?',
  sp_helptext: 'objname columnname?',
  sp_helpindex: 'objname',
  sp_refreshview: 'viewname',
  sp_refreshsqlmodule: 'name namespace?',
  sp_recompile: 'objname',
  sp_configure: 'configname? configvalue?',
  sp_getapplock: 'resource lockmode lockowner? locktimeout? dbprincipal?',
  sp_releaseapplock: 'resource lockowner? dbprincipal?',
  sp_set_session_context: 'key value read_only?',
  sp_bindefault: 'defname objname futureonly?',
  sp_bindrule: 'rulename objname futureonly?',
  sp_spaceused: 'objname? updateusage? mode? oneresultset? include_total_xtp_storage?',
  sp_updatestats: 'resample?',
  sp_settriggerorder: 'triggername order stmttype namespace?',
  sp_tableoption: 'tablenamepattern optionname optionvalue',
  sp_who: 'loginame?',
};

export function systemParameters(name: string): Formal[] | undefined {
  const list = Object.hasOwn(PARAMETERS, name) ? PARAMETERS[name] : undefined;
  return list
    ? words(list).map((word) => ({ name: word.replace('?', ''), hasDefault: word.endsWith('?') }))
    : undefined;
}

/** An extended property needs the schema, the table or view, and the column that it is put on. */
export function checkPropertyTarget(cx: Context, call: ProcedureCall): void {
  const first = systemParameters(call.name.name)?.findIndex(({ name }) => name === 'level0type') ?? -1;
  if (first < 0) return;
  const [schema, object, part] = [0, 1, 2].map((level) => {
    const [kind, name] = ['type', 'name'].map((what, at) =>
      stringArgument(call, `level${level}${what}`, first + 2 * level + at),
    );
    const text = name?.text.startsWith('[') ? namePartsIn(name.text)[0] : name?.text.toLowerCase();
    return name && text ? { kind: kind?.text.toLowerCase(), text, span: name.span } : undefined;
  });
  if (schema?.kind !== 'schema') return;
  schemaOf(cx, { name: '', qualifiers: [schema.text], span: schema.span });
  if (object?.kind !== 'table' && object?.kind !== 'view') return;
  const relation = requireRelation(cx, { name: object.text, qualifiers: [schema.text], span: object.span });
  if (part?.kind === 'column') requireColumn(relation, part);
}
