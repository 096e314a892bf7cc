-- +goose Up
alter table app.member add column joined timestamp not null default now(), add column tags text[] default '{}';
alter table app.member add constraint member_team foreign key (team) references app.team on delete cascade;
update app.member set mail = '' where mail is null;
alter table app.member alter mail set not null, alter score type bigint, alter score drop default;
alter table app.member rename column old_name to nickname;
alter table app.member drop column nickname, drop constraint member_team;
alter table app.member enable row level security;
create policy own_rows on app.member using (mail = current_user);
create view app.scores as select team, sum(score) from app.member group by team;
drop view if exists app.scores;
drop index if exists app.member_mail;
do $$
begin
  if not exists (select 1 from information_schema.columns where table_name = 'team' and column_name = 'size') then
    alter table app.team add size int check (size > 0);
  end if;
end
$$;
