-- One of everything that an import reads, in SQL that PostgreSQL 13 and later accept.
create extension citext;
create schema "Odd schema";
comment on schema "Odd schema" is 'It''s quoted';
create type mood as enum ('sad', 'it''s ok', 'happy');
alter type mood add value 'low' before 'sad';
create type point3 as (x float8, y float8, label varchar(5) collate "C");
comment on type point3 is 'A place';
comment on column point3.x is 'East';
create function is_even(n int) returns boolean language sql immutable strict as 'select n % 2 = 0';
create domain even as int not null default 2 constraint is_even check (is_even(value));
comment on constraint is_even on domain even is 'Divisible';
create domain evens as even[];
create type span as range (subtype = float8);
create collation plain (locale = 'C');
create sequence ticket as smallint start 5 increment 5;

create table person (
  id int generated always as identity primary key,
  number serial,
  name citext not null unique,
  nick text collate plain,
  dropped int,
  mood mood default 'happy',
  home point3,
  lucky evens,
  free span,
  ticket smallint default nextval('ticket'),
  price numeric(10, 2) check (price is not null),
  twice numeric generated always as (price * 2) stored,
  wait interval day to second(2)
);
alter table person drop column dropped;
comment on table person is E'Two\nlines';
comment on column person.name is 'As they write it';
comment on constraint person_pkey on person is 'The key';
create unique index person_nick on person (lower(nick)) where nick <> '';
comment on index person_nick is 'No two alike';

create table "Odd schema"."Visit" ("Who" int not null references person on delete cascade, "select" date, during tsrange,
  exclude using gist (during with &&));
alter table "Odd schema"."Visit" add constraint dated check ("select" is not null) not valid;

create table animal (legs int not null check (legs >= 0));
create table bird (wings int) inherits (animal);
create table typed of point3;
create unlogged table scratch ();

create table event (id bigint, at date, who int references person, primary key (id, at)) partition by range (at);
create table event_old partition of event for values from (minvalue) to ('2020-01-01') partition by hash (id);
create table event_old_0 partition of event_old for values with (modulus 1, remainder 0);
create table event_rest partition of event default;
create index on event (who);
create table thread (id int primary key, reply_to int references thread) partition by range (id);
create table thread_0 partition of thread for values from (0) to (10);
create table thread_1 partition of thread for values from (10) to (20);

create view busy as select p.id, p.name, count(*) as visits from person p join "Odd schema"."Visit" v on v."Who" = p.id group by p.id;
create function busiest(top int default 3, variadic skip text[] default '{}') returns setof busy language sql stable
  as 'select * from public.busy limit top';
create view podium as select name from busiest();
create view cheap as select id, name, price from person where price < 10 with local check option;
create materialized view moods as select mood, count(*) from person group by mood;
create unique index on moods (mood);
create table snapshot (seen busy);

create function halves(n int, out low int, out high int) language sql as 'select n / 2, n - n / 2';
create function pairs(anyarray) returns table (position_ bigint, item anyelement) language sql
  as 'select n, x from unnest($1) with ordinality u(x, n)';
create procedure bump(inout n int) language plpgsql as $$ begin n := n + 1; end $$;
create aggregate product(numeric) (sfunc = numeric_mul, stype = numeric, initcond = '1');
create aggregate tally(*) (sfunc = int8inc, stype = bigint, initcond = '0');
comment on aggregate tally(*) is 'Counts';
create function near(point3, point3) returns boolean language sql immutable as 'select $1.x = $2.x';
comment on function near is 'Close enough';
create operator ~~~ (function = near, leftarg = point3, rightarg = point3, commutator = ~~~);
comment on operator ~~~ (point3, point3) is 'Near';
create function rank_of(mood) returns int language sql immutable as 'select 1';
create cast (mood as int) with function rank_of as implicit;
comment on cast (mood as int) is 'Its rank';

create type code;
create function code_in(cstring) returns code language internal immutable strict as 'int4in';
create function code_out(code) returns cstring language internal immutable strict as 'int4out';
create type code (input = code_in, output = code_out, like = int4);
create function code_eq(code, code) returns boolean language internal immutable strict as 'int4eq';
create function code_hash(code) returns int language internal immutable strict as 'hashint4';
create operator = (function = code_eq, leftarg = code, rightarg = code);
create operator class code_ops default for type code using hash as operator 1 =, function 1 code_hash(code);
create table coded (code code);
create index on coded using hash (code);
create view codes as select distinct code from coded;

create function touch() returns trigger language plpgsql as $$ begin return new; end $$;
create trigger touched before update of name on person for each row when (old.id = new.id) execute function touch();
comment on trigger touched on person is 'Does nothing';
create rule ignored as on insert to podium do instead nothing;
alter table person enable row level security;
create policy own on person for update using (id > 0) with check (price > 0);
create text search configuration simpler (copy = english);
create foreign data wrapper elsewhere;
create server far foreign data wrapper elsewhere options (password 'not-to-be-read');
create foreign table remote (id int not null check (id > 0)) server far;
