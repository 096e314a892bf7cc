import { readFileSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { sessionWith } from './support.js';

let shop: Awaited<ReturnType<typeof sessionWith>>;
beforeAll(async () => {
  shop = await sessionWith(`${readFileSync('fixtures/shop.sql', 'utf8')}
    create schema archive;
    create table archive.orders (id int);
    create table archive.only_here ();
    create table "Mixed.Case" ();
    create table "cost$" ();
    create sequence ticket start 100;
    create materialized view best as select title from product;
    create function twice(int) returns int language sql immutable as 'select $1 * 2';
    create function twice(text) returns text language sql as 'select $1 || $1';
    create procedure tidy() language sql as '';`);
});

const listed = async (command: string) => (await shop.blocks(command)).flatMap((block) => block.facts ?? []);
const codeOf = async (command: string) => (await shop.session.run(command))[0].diagnostics[0]?.code;

test.each([
  ['\\dt order*', ['table order_line', 'table orders']],
  ['\\dt ORDER?', ['table orders']],
  ['\\dt *.orders', ['table archive.orders', 'table orders']],
  ['\\dt archive.*', ['table archive.only_here', 'table archive.orders']],
  ['\\dt only_here', []],
  ['\\dt (customer|product);', ['table customer', 'table product']],
  ['\\dt "Mixed.Case"', ['table "Mixed.Case"']],
  ['\\dt "Mixed"*', ['table "Mixed.Case"']],
  ['\\dt Mixed*', []],
  ['\\dt cost$', ['table "cost$"']],
  ['\\dt pg_am', ['table pg_am']],
  ['\\dv', ['view order_total']],
  ['\\dvm', ['materialized view best', 'view order_total']],
  ['\\di product*', ['index product_pkey', 'index product_sku_key']],
  ['\\ds t*', ['sequence ticket']],
  ['\\dT', ['type address', 'domain email', 'type order_status']],
  ['\\dT int', ['type int4']],
  ['\\dT int[]', ['type _int4']],
  ['\\dD', ['domain email']],
  ['\\df twice', ['function twice(integer)', 'function twice(text)']],
  ['\\df twice integer', ['function twice(integer)']],
  ['\\df round numeric -', ['function round(numeric)']],
  ['\\dfp', ['procedure tidy()']],
  ['\\do || text text', ['operator || (text, text)']],
  ['\\do - int2', ['operator - (NONE, smallint)']],
  ['\\dC cidr', expect.arrayContaining(['cast (cidr AS inet)', 'cast (inet AS cidr)'])],
  ['\\dn', ['schema archive', 'schema public']],
])('%s', async (command, expected) => {
  expect(await codeOf(command)).toBeUndefined();
  expect(await listed(command)).toEqual(expected);
});

test('built-in objects show only when asked for', async () => {
  expect(await listed('\\d')).not.toContain('table pg_class');
  expect(await listed('\\dS')).toContain('table pg_class');
});

test('cards', async () => {
  expect(
    await shop.show('\\d orders\n\\d+ order_total\n\\d order_status\n\\d email\n\\d address\n\\d ticket'),
  ).toMatchInlineSnapshot();
});

test('definitions', async () => {
  expect(await shop.show('\\sf twice(int)\n\\sf+ lifetime_value\n\\sv order_total')).toMatchInlineSnapshot();
});

test.each([
  ['\\d custmer', '42P01', 'did you mean customer?'],
  ['\\dt (', '2201B', 'cannot be read'],
  ['\\dt a.b.c.d', '42601', 'too many dots'],
  ['\\dt a b', '42601', 'no use for b'],
  ['\\sf twice', '42725', 'twice(text)'],
  ['\\sf twice(date)', '42883', 'no routine matches'],
  ['\\sf now', '0A000', 'built in'],
  ['\\sv orders', '42809', 'no view'],
  ['\\sv', '42601', 'needs the name'],
])('%s is refused', async (command, code, words) => {
  expect(await codeOf(command)).toBe(code);
  expect(await shop.show(command)).toContain(words);
});
