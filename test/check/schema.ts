/** The tables that the checker's tests read and write. */
export const schema = `
  create type mood as enum ('sad', 'ok', 'happy');
  create type spot as (x numeric(5,2), label varchar(8));
  create domain positive as int check (value > 0);
  create domain code as varchar(4);
  create domain scores as int[];
  create domain place as spot;
  create table person (
    id int primary key, name text not null, nick varchar(10), born date, mood mood, tags text[], home spot,
    rank positive, doc jsonb, raw json, pay numeric(8,2), code code, scores scores, work place, at point
  );
  create table visit (id bigint generated always as identity primary key, person_id int references person,
    at timestamptz, note varchar(20), cost numeric(6,1), twice numeric generated always as (cost * 2) stored);
  create table pair (a int, b smallint, c text, unique (a, b));
  create schema other;
  create table other.pair (a bigint, d text collate "C", e text collate "POSIX");
  create view adult as select id, name, upper(name) as loud, born from person where born < '2000-01-01';
  create view tally as select person_id, count(*) from visit group by 1;
`;
