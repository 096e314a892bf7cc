import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { openSession } from '../../src/hosts/node/session.js';
import { decodePlatform } from '../../src/project/cache/platforms.js';
import { sessionWith } from '../schema/support.js';
import { answers, briefs, runFiles } from './support.js';

const supabase = await openSession({ platform: 'supabase' }).ready();

const onSupabase = async (sql: string) => briefs(await supabase.fork().run(sql));

async function dumpAfter(sql: string) {
  const results = await supabase.fork().run(`${sql};\n\\dump`);
  expect(results.filter(({ failed }) => failed).map(({ diagnostics }) => diagnostics[0].message)).toEqual([]);
  return results.at(-1).blocks[0].text;
}

describe('Supabase', () => {
  test.each([
    ['select id, email from auth.users where id = auth.uid()', 'id uuid, email character varying(255)'],
    ['select emial from auth.users', '42703'],
    ['select (storage.foldername(name))[1] as folder from storage.objects', 'folder text'],
    ["insert into storage.buckets (id, name, public) values ('a', 'a', true) on conflict (id) do nothing", 'INSERT'],
    ["insert into realtime.messages (topic, extension) values ('a', 'broadcast')", 'INSERT'],
    ['create policy own on storage.objects using (owner = auth.uid())', 'CREATE POLICY'],
    ['create policy own on storage.objects using (owner_id = auth.uid())', '42883'],
    ['select decrypted_secret from vault.decrypted_secrets', 'decrypted_secret text'],
    ['select uuid_generate_v4() as a, extensions.gen_salt($1) as b', 'a uuid, b text'],
    ['create extension pgcrypto', '42710'],
    ['create extension pg_net', 'CREATE EXTENSION'],
    ['create publication supabase_realtime', '42710'],
    ['drop table auth.users', '2BP01'],
  ])('%s', async (sql, answer) => {
    expect(await onSupabase(sql)).toEqual([answer]);
  });

  test('the search path comes back after RESET and \\connect', async () => {
    const call = 'select uuid_generate_v4() as id;';
    expect(
      await onSupabase(`set search_path = ''; ${call} reset all; ${call} set search_path = '';\n\\c\n${call}`),
    ).toEqual(['SET', '42883', 'RESET', 'id uuid', 'SET', 'id uuid']);
  });

  test('pgjwt comes on 15 only', async () => {
    const sql = "select sign('{}'::json, 'secret')";
    expect(await answers(sql, { platform: 'supabase', pgVersion: 15 })).toEqual(['sign text']);
    expect(await onSupabase(sql)).toEqual(['42883']);
  });

  test('its objects are described when named, and else left out', async () => {
    const { show } = await sessionWith('create table profile (id uuid references auth.users)', {
      platform: 'supabase',
    });
    expect(await show('\\d auth.users')).toMatch(/raw_user_meta_data[\s\S]*profile/);
    expect(await show('\\dn\n\\df\n\\dt\n\\diff')).not.toMatch(/auth|storage|uuid_generate/);
  });

  test("a dump has the user's objects and changes only, and loads on the platform", async () => {
    const dump = await dumpAfter(`
      create type plan as enum ('free');
      create table draft (id uuid primary key references auth.users, secret text);
      create table gone (id int);
      alter publication supabase_realtime add table draft (id), gone;
      alter table draft rename to profile;
      drop table gone;
      alter table auth.users add plan plan not null default 'free', drop is_super_admin;
      create index by_plan on auth.users (plan);
      create policy own on storage.objects using (owner = auth.uid());
      create or replace function auth.role() returns text language sql stable return 'anon';
      drop trigger protect_objects_delete on storage.objects;
      drop extension pg_graphql`);
    expect(dump.split(';\n').map((sql) => sql.trim().replace(/\s+/g, ' '))).toMatchInlineSnapshot(`
      [
        "DROP EXTENSION IF EXISTS pg_graphql CASCADE",
        "DROP TRIGGER IF EXISTS protect_objects_delete ON storage.objects CASCADE",
        "CREATE TYPE public.plan AS ENUM ( 'free' )",
        "ALTER TABLE auth.users DROP COLUMN is_super_admin CASCADE",
        "ALTER TABLE auth.users ADD COLUMN plan public.plan NOT NULL",
        "CREATE TABLE public.profile ( id uuid CONSTRAINT draft_id_not_null NOT NULL, secret text, CONSTRAINT draft_pkey PRIMARY KEY (id) )",
        "CREATE OR REPLACE FUNCTION auth.role() RETURNS text LANGUAGE sql STABLE RETURN 'anon'",
        "ALTER TABLE auth.users ALTER COLUMN plan SET DEFAULT 'free'",
        "CREATE INDEX by_plan ON auth.users (plan)",
        "ALTER TABLE public.profile ADD CONSTRAINT draft_id_fkey FOREIGN KEY (id) REFERENCES auth.users (id)",
        "ALTER PUBLICATION supabase_realtime ADD TABLE ONLY public.profile (id)",
        "CREATE POLICY own ON storage.objects FOR ALL USING (owner = auth.uid());",
      ]
    `);
    expect(await dumpAfter(dump)).toBe(dump);
  });

  test('a table that is LIKE one of its tables is wholly the user’s', async () => {
    expect(await dumpAfter('create table copy (like storage.buckets including all)')).toMatch(
      /CREATE TABLE public.copy[\s\S]*PRIMARY KEY[\s\S]*CREATE UNIQUE INDEX/,
    );
  });
});

test('Hasura has pgcrypto and hdb_catalog', async () => {
  const sql = 'select public.gen_random_uuid() as id, payload from hdb_catalog.event_log; create extension pgcrypto';
  expect(await answers(sql, { platform: 'hasura' })).toEqual(['id uuid, payload jsonb', 'CREATE EXTENSION']);
});

test('without a platform, a name in one of its schemas gets a hint', async () => {
  const results = await openSession().run(`table auth.users; select storage.filename('a'); table hdb_catalog.event_log;
    create schema auth; table auth.users`);
  expect(results.map(({ diagnostics }) => diagnostics[0]?.hint)).toEqual([
    "if this is Supabase's schema, use --platform supabase",
    "if this is Supabase's schema, use --platform supabase",
    "if this is Hasura's schema, use --platform hasura",
    undefined,
    undefined,
  ]);
});

describe("a file's own definitions of a platform's objects", () => {
  const files = {
    'stand-in.sql': `create schema auth; create table auth.users (id uuid primary key, nick text);
      create schema if not exists storage; create table if not exists storage.objects (mine int);
      create function storage.filename(name text) returns int return 1;
      create publication supabase_realtime;
      select nick, mine, storage.filename('a'), public from auth.users, storage.objects, storage.buckets;
      create table auth.users ();`,
  };
  const errors = (results) => results.filter(({ failed }) => failed).map(({ line }) => line);

  test('win where the platform was only detected', async () => {
    const results = await runFiles(files, 'stand-in.sql', { detectedServer: { platform: 'supabase' } });
    expect(errors(results)).toEqual([6]);
    expect(briefs(results).at(-2)).toBe('nick text, mine integer, filename integer, public boolean');
  });

  test('fail as on the server where it was chosen', async () => {
    expect(errors(await runFiles(files, 'stand-in.sql', { platform: 'supabase' }))).toEqual([1, 1, 3, 4, 5, 6]);
  });
});

test('the catalog that the build stores is the one that the SQL gives', async () => {
  const { dialect, environment } = supabase;
  const stored = decodePlatform(dialect, readFileSync('dist/supabase-18.platform'));
  expect(stored.defined()).toEqual(environment.catalog.defined());
  expect(stored.provided.ids).toEqual(environment.catalog.provided.ids);

  const session = supabase.fork();
  session.update({ environment: { ...environment, catalog: stored } });
  const sql =
    'select emial from auth.users; drop table auth.users; alter table storage.objects add note text; \\d storage.objects';
  const told = (results) =>
    results.map(({ diagnostics, blocks }) => [diagnostics.map(({ hint, notes }) => [hint, notes]), blocks]);
  expect(told(await session.run(sql))).toEqual(told(await supabase.fork().run(sql)));
});
