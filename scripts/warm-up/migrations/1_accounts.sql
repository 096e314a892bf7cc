-- +goose Up
-- What histories commonly have. The build checks this folder, and keeps the bytecode.
set statement_timeout = 0;
create schema if not exists app;
create table app.team (id serial primary key, name varchar(80) not null unique, motto text);
create table app.member (id bigserial primary key, team int, mail text, score int default 0, old_name text);
create index member_mail on app.member (lower(mail));
comment on table app.member is 'one person in one team';
grant select on app.member to public;
insert into app.team (name) values ('first');

-- +goose Down
drop schema app cascade;
