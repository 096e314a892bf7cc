import { Connection } from './connection.js';
import { startInstance } from './instance.js';

/** PostgreSQL gives lower ids to what initdb makes. */
const FIRST_USER_ID = 16384;

const DROP_EVERYTHING = `
do $$
declare command text;
begin
  for command in
    select format('drop event trigger %I', evtname) from pg_event_trigger
    union all select format('drop extension if exists %I cascade', extname) from pg_extension
      where oid >= ${FIRST_USER_ID}
    union all select format('drop schema if exists %I cascade', nspname) from pg_namespace
      where nspname !~ '^pg_' and nspname <> 'information_schema'
    union all select format('drop publication if exists %I', pubname) from pg_publication
    union all select format('drop foreign data wrapper if exists %I cascade', fdwname) from pg_foreign_data_wrapper
    union all select format('drop owned by %1$I cascade; drop role %1$I', rolname) from pg_roles
      where oid >= ${FIRST_USER_ID} and rolname <> current_user
  loop
    execute command;
  end loop;
end $$;
create schema public authorization pg_database_owner`;

const LEFTOVERS = `
select from pg_depend where objid >= ${FIRST_USER_ID}
union all select from pg_cast where oid >= ${FIRST_USER_ID}
union all select from pg_default_acl
union all select from pg_db_role_setting
limit 1`;

let current: Connection | undefined;
const available = new Set<string>();

/**
 * This process's PostgreSQL 18, emptied. It is one instance, so an earlier caller's objects are gone.
 * `extensions` are those that `CREATE EXTENSION` must find.
 */
export async function emptyPostgres(extensions: readonly string[] = []): Promise<Connection> {
  if (current && extensions.every((name) => available.has(name)) && (await empty(current))) return current;
  await closePostgres();
  for (const name of extensions) available.add(name);
  current = new Connection(await startInstance(available));
  return current;
}

export async function closePostgres(): Promise<void> {
  const closing = current;
  current = undefined;
  // One that has crashed cannot be closed, and needs no closing.
  await closing?.database.close().catch(() => undefined);
}

/** Whether dropping things left the database as new. It is far quicker than starting another. */
async function empty(connection: Connection): Promise<boolean> {
  try {
    for (const command of ['rollback', 'discard all', DROP_EVERYTHING]) await connection.simple(command);
    return (await connection.simple(LEFTOVERS)).length === 0;
  } catch {
    return false;
  }
}
