import { createSession } from '../../src/index.js';

export const SCHEMA = `create table crate (id int not null primary key, kg int null, tag nvarchar(20) not null, packed date not null,
  note text, place geography, doc xml);
create table scan (crate_id int not null, kg int not null, yr int);
GO
`;

/** What a script says on the schema above, as `severity number`, or `severity name` where there is no number. */
export async function findings(sql) {
  const results = await createSession({ dialect: 'sqlserver' }).run(SCHEMA + sql, { whole: true });
  return results
    .flatMap(({ diagnostics }) => diagnostics)
    .filter(({ severity }) => severity !== 'notice')
    .map(({ severity, name, message }) => `${severity} ${/\(Msg (\d+)\)$/.exec(message)?.[1] ?? name}`);
}
