import { createSession } from '../../src/index.js';

export const SCHEMA = `create table crate (id number(9) primary key, kg number, tag varchar2(20) not null, packed date not null, note clob);
create table scan (crate_id number not null, kg number not null);
create package depot as
  capacity constant number := 9;
  type crates is table of crate%rowtype index by pls_integer;
  cursor heavy(over number default 1) is select id, tag from crate where kg > over;
  function due(id number, late boolean default false) return date;
  function due(tag varchar2) return varchar2;
  function today return date;
  procedure weigh(id crate.id%type, kg out number);
end;
/
`;

/** What a script says on the schema above, as `severity number`, or `severity name` where there is no number. */
export async function findings(sql: string): Promise<string[]> {
  const results = await createSession({ dialect: 'oracle' }).run(SCHEMA + sql, { whole: true });
  return results
    .flatMap(({ diagnostics }) => diagnostics)
    .filter(({ severity }) => severity !== 'notice')
    .map(({ severity, name, message }) => `${severity} ${/\(((?:ORA|PLS)-\d+)[^(]*\)$/.exec(message)?.[1] ?? name}`);
}
