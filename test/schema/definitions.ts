// What PostgreSQL holds of users' objects, in its own words, to compare a schema with its dump.
const OWN = (table: string, oid: string) =>
  `${oid} >= 16384 and not exists (select from pg_depend where classid = '${table}'::regclass and objid = ${oid} and deptype = 'e')`;
const PERMANENT = "c.relpersistence <> 't'";

export const DEFINITIONS = `
select line from (
  select concat_ws(' ', 'column', c.oid::regclass, row_number() over (partition by c.oid order by attnum), attname,
    format_type(atttypid, atttypmod), attnotnull, attidentity, attgenerated, attcollation::regcollation,
    pg_get_expr(adbin, adrelid), col_description(c.oid, attnum))
  from pg_class c join pg_attribute on attrelid = c.oid left join pg_attrdef on (adrelid, adnum) = (attrelid, attnum)
  where ${OWN('pg_class', 'c.oid')} and ${PERMANENT} and attnum > 0 and not attisdropped and relkind not in ('i', 'I', 't')
  union all
  select concat_ws(' ', 'relation', c.oid::regclass, relkind, relpersistence, relrowsecurity, relreplident, reloptions,
    nullif(reloftype, 0)::regtype, pg_get_partkeydef(c.oid), pg_get_expr(relpartbound, c.oid), pg_get_indexdef(c.oid),
    (select string_agg(inhparent::regclass::text, ',' order by inhseqno) from pg_inherits where inhrelid = c.oid),
    obj_description(c.oid, 'pg_class'))
  from pg_class c where ${OWN('pg_class', 'c.oid')} and ${PERMANENT} and relnamespace <> 'pg_toast'::regnamespace
  union all
  select concat_ws(' ', 'sequence', seqrelid::regclass, seqtypid::regtype, seqstart, seqincrement, seqmin, seqmax, seqcycle)
  from pg_sequence
  union all
  select concat_ws(' ', 'constraint', conrelid::regclass, contypid::regtype, case when contype <> 'n' then conname end,
    pg_get_constraintdef(oid), obj_description(oid, 'pg_constraint'))
  from pg_constraint c where ${OWN('pg_constraint', 'c.oid')}
  union all
  select concat_ws(' ', 'type', oid::regtype, typtype, format_type(typbasetype, typtypmod), typnotnull, typdefault,
    (select string_agg(enumlabel, ',' order by enumsortorder) from pg_enum where enumtypid = t.oid),
    obj_description(oid, 'pg_type'))
  from pg_type t where ${OWN('pg_type', 't.oid')} and typrelid = 0 and typelem = 0
  union all
  select concat_ws(' ', 'routine', oid::regprocedure, case when prokind <> 'a' then pg_get_functiondef(oid) end,
    (select concat_ws(' ', aggtransfn, aggtranstype::regtype, agginitval) from pg_aggregate where aggfnoid = p.oid),
    obj_description(oid, 'pg_proc'))
  from pg_proc p where ${OWN('pg_proc', 'p.oid')}
  union all
  select concat_ws(' ', pg_get_triggerdef(oid), tgenabled) from pg_trigger where not tgisinternal
  union all
  select pg_get_ruledef(oid) from pg_rewrite r where oid >= 16384 and rulename <> '_RETURN'
  union all
  select concat_ws(' ', 'policy', policyname, tablename, permissive, cmd, qual, with_check) from pg_policies
  union all
  select concat_ws(' ', 'operator', oid::regoperator, oprcode, oprcom::regoperator) from pg_operator o
  where ${OWN('pg_operator', 'o.oid')}
  union all
  select concat_ws(' ', 'cast', castsource::regtype, casttarget::regtype, castcontext, castmethod) from pg_cast c
  where ${OWN('pg_cast', 'c.oid')}
  union all
  select pg_get_statisticsobjdef(oid) from pg_statistic_ext
) as lines (line) order by line`;
