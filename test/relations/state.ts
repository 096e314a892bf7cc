// The tables, columns, constraints, indexes and triggers of the schema `public`, as comparable lines from either side.
import type { Catalog } from '../../src/catalog/catalog.js';

export const STATE_QUERY = `
with mine as (select oid, relname, relkind from pg_class where relnamespace = 'public'::regnamespace)
select concat_ws(' ', 'relation', relname, (select string_agg(inhparent::regclass::text, ',' order by inhseqno) from pg_inherits where inhrelid = oid))
from mine
union all
select concat_ws(' ', 'column', relname, attname, attnum, atttypid, attislocal::text, atthasdef::text, (attidentity <> '')::text, (attgenerated <> '')::text)
from mine join pg_attribute on attrelid = oid where relkind in ('r', 'p') and attnum > 0 and not attisdropped
union all
select concat_ws(' ', 'constraint', relname, conname, contype, convalidated::text, conenforced::text, (conislocal and conparentid = 0)::text)
from mine join pg_constraint on conrelid = mine.oid
union all
select concat_ws(' ', 'trigger', relname, tgname, (tgparentid <> 0)::text)
from mine join pg_trigger on tgrelid = mine.oid where not tgisinternal`;

export function stateOf(catalog: Catalog): string[] {
  const nameOf = (id: number | undefined) => catalog.get(id ?? 0)?.name;
  const line = (...parts: unknown[]) => parts.filter((part) => part !== '').join(' ');
  return catalog.defined().flatMap((object) => {
    if (object.kind === 'constraint') {
      const { owner, name, form, valid, notEnforced, inheritedOnly, parent } = object;
      return line(
        'constraint',
        nameOf(owner),
        name,
        form === 'exclusion' ? 'x' : form[0],
        valid,
        !notEnforced,
        !inheritedOnly && !parent,
      );
    }
    if (object.kind === 'trigger') return line('trigger', nameOf(object.owner), object.name, !!object.parent);
    if (object.kind !== 'relation') return [];
    const parents = object.index?.parent ? [object.index.parent] : object.parents;
    const columns = (object.form === 'table' ? object.columns : []).map((column) => {
      const { name, number, type, inheritedOnly, identity, generated } = column;
      return line(
        'column',
        object.name,
        name,
        number,
        type.id,
        !inheritedOnly,
        !!column.default,
        !!identity,
        !!generated,
      );
    });
    return [line('relation', object.name, parents.map(nameOf).join()), ...columns];
  });
}
