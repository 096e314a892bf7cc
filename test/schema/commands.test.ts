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
  ).toMatchInlineSnapshot(`
    "table orders
      One purchase by one customer
      column       type                      nullability  key            default
      id           bigint                    not null     primary key    GENERATED ALWAYS AS IDENTITY
      customer_id  bigint                    not null     → customer.id
      status       order_status              not null                    'draft'
      ship_to      address                   nullable
      placed_at    timestamp with time zone  not null                    now()
      shipped_at   timestamp with time zone  nullable
      Keys
        orders_pkey  PRIMARY KEY (id)
      Indexes
        orders_customer_id_placed_at_idx  (customer_id, placed_at DESC)
      Foreign keys
        orders_customer_id_fkey  FOREIGN KEY (customer_id) REFERENCES customer (id)
      Referenced by
        order_line  FOREIGN KEY (order_id) REFERENCES orders (id) ON DELETE CASCADE
    view order_total
      What each order comes to
      column       type          nullability
      order_id     bigint        not null
      customer_id  bigint        not null
      status       order_status  not null
      total        numeric       not null
      Definition
        SELECT
          o.id AS order_id,
          o.customer_id,
          o.status,
          sum(l.quantity * l.unit_price) AS total
        FROM orders AS o
          JOIN order_line AS l ON l.order_id = o.id
        GROUP BY o.id
    enum order_status
      Where an order stands. It only moves forward.
      'draft', 'paid', 'shipped', 'cancelled'
      Used by
        order_total.status, orders.status
    domain email
      An address that mail can be sent to
      text
      Checks
        email_check  CHECK (VALUE ~ '^[^@ ]+@[^@ ]+$')
      Used by
        customer.email
    type address
      field     type
      street    text
      city      text
      postcode  text
      country   character(2)
      Used by
        orders.ship_to
    sequence ticket
      type       bigint
      start      100
      increment  1
      minimum    1
      maximum    9223372036854775807
      cache      1
      cycles     no
    "
  `);
});

test('definitions', async () => {
  expect(await shop.show('\\sf twice(int)\n\\sf+ lifetime_value\n\\sv order_total')).toMatchInlineSnapshot(`
    "CREATE OR REPLACE FUNCTION twice(integer)
        RETURNS integer
        LANGUAGE sql IMMUTABLE
    AS $$select $1 * 2$$
    1   CREATE OR REPLACE FUNCTION lifetime_value(customer bigint)
    2       RETURNS numeric
    3       LANGUAGE sql STABLE
    4   RETURN (SELECT COALESCE(sum(total), 0) FROM order_total WHERE customer_id = customer AND status <> 'cancelled')
    CREATE OR REPLACE VIEW order_total AS
    SELECT
      o.id AS order_id,
      o.customer_id,
      o.status,
      sum(l.quantity * l.unit_price) AS total
    FROM orders AS o
      JOIN order_line AS l ON l.order_id = o.id
    GROUP BY o.id
    "
  `);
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

test.each([
  ['oracle', 'create table Album (id number(5) primary key, title varchar2(9));', 'albu?', /TITLE +VARCHAR2\(9/],
  [
    'sqlserver',
    'create table [Album] (id int primary key, title nvarchar(9));',
    '[dbo].[ALBUM]',
    /title +nvarchar\(9\)/,
  ],
])('in %s, patterns and types are the dialect’s', async (dialect, schema, pattern, column) => {
  const { show } = await sessionWith(schema, { dialect });
  expect(await show(`\\d ${pattern}`)).toMatch(column);
});
