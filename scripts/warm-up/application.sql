-- What applications commonly write, beyond fixtures/sessions/shop.sql. The build checks both, and keeps the bytecode.
create extension if not exists pgcrypto;
create type job_state as enum ('waiting', 'running', 'done');
create table "Worker" ("id" uuid primary key default gen_random_uuid(), "tags" text[] not null default '{}');
create table job (
  id bigint generated always as identity (start with 10),
  worker uuid references "Worker" on delete cascade,
  state job_state not null default 'waiting',
  weight double precision default -1.5 check (weight is distinct from 0),
  input jsonb not null default '{"tries": [1]}',
  urgent boolean not null default 'false',
  made timestamptz(3) not null default current_timestamp,
  primary key (id, made)
) partition by range (made);
create table job_old partition of job for values from ('2020-01-01 00:00+00') to ('2021-01-01');
create table job_copy (like job including all);
alter table job_copy set (fillfactor = 80);
create unique index on job_copy (worker, state) where urgent is true;

create function note_jobs() returns trigger language plpgsql as $$
declare
  each_job record;
  total integer := 0;
begin
  for each_job in select id, state from added order by id loop
    total := total + 1;
    exit when total > 9;
  end loop;
  if tg_op = 'INSERT' and exists (select 1 from added) then
    insert into job_copy (worker) select distinct worker from added on conflict do nothing;
  else
    raise notice 'nothing for %', total;
  end if;
  execute format('analyze %I', tg_table_name);
  return null;
end
$$;
create trigger noted after insert on job referencing new table as added for each statement execute function note_jobs();
create or replace function jobs_of(who uuid, most int default 10) returns table (id bigint) language plpgsql stable as $$
begin
  return query select j.id from job j where j.worker = who limit most;
exception when others then
  raise exception 'no jobs';
end
$$;
create function job_count() returns bigint language sql as 'select count(*) from job';

with given as (select * from unnest($1::bigint[], $2::text[]) as pair(id, label)),
locked as (select j.* from job j join given using (id) order by id for update of j skip locked)
update job set state = 'running', input = job.input || jsonb_build_object('by', ($2::text[])[1])
from locked where (job.id, job.made) = (locked.id, locked.made) returning job.*;
select distinct on (worker) worker, row_number() over (partition by worker order by made desc), substring(e'a\n' from 1)
from job left join lateral jobs_of(worker) mine on true
where (job.id, made) in (select id, made from job_copy) and worker <> '00000000-0000-0000-0000-000000000000';
select job_cont() from jobs;
