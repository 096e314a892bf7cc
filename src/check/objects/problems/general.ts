// Problems that any kind of object can have. `object` is a description, such as `table orders`.
import { error, notice, type Problem } from '../../../diagnostics/problem.js';
import { counted, listOf, shown } from '../../../diagnostics/wording.js';

const MOST_LISTED = 20;

function listed<Item>(items: readonly Item[], line: (item: Item) => string): string[] {
  const lines = items.slice(0, MOST_LISTED).map(line);
  return items.length > MOST_LISTED ? [...lines, `and ${items.length - MOST_LISTED} more`] : lines;
}

export const noSchemaToCreateIn = (name: string): Problem =>
  error('invalid_schema_name', `no schema on the search path exists, so ${shown(name)} has nowhere to go`, {
    hint: 'write the schema before the name, or SET search_path',
  });

export const temporaryInPermanentSchema = (name: string): Problem =>
  error('invalid_table_definition', `${shown(name)} is temporary, so it cannot go into a lasting schema`, {
    hint: 'leave the schema out',
  });

export const unloggedInTemporarySchema = (name: string): Problem =>
  error('invalid_table_definition', `${shown(name)} is in the temporary schema, so it cannot be UNLOGGED`);

export const unmovable = (): Problem =>
  error('feature_not_supported', 'nothing moves into or out of the temporary schema or pg_toast');

export const typeNameTaken = (holder: string, ofRelation: boolean | undefined): Problem =>
  error('duplicate_object', `${holder} has that name already`, {
    hint: ofRelation ? 'every table and view also defines a type of its own name' : undefined,
  });

export const neededBySystem = (object: string): Problem =>
  error('dependent_objects_still_exist', `${object} is part of PostgreSQL itself, and cannot be dropped`);

export const partOfAnother = (object: string, whole: string): Problem =>
  error('dependent_objects_still_exist', `${object} is part of ${whole}, and cannot be dropped alone`, {
    hint: `drop ${whole} instead`,
  });

export const stillNeeded = <Item>(objects: string[], needs: readonly Item[], line: (need: Item) => string): Problem =>
  error('dependent_objects_still_exist', `${listOf(objects)} ${objects.length > 1 ? 'are' : 'is'} still needed`, {
    hint: `add CASCADE to drop ${needs.length > 1 ? `the ${needs.length} dependent objects` : 'the dependent object'} too`,
    notes: listed(needs, line),
  });

export const alsoDropped = <Item>(others: readonly Item[], line: (other: Item) => string): Problem =>
  others.length === 1
    ? notice(`CASCADE also drops ${others.map(line).join()}`)
    : notice(`CASCADE also drops ${counted(others.length, 'object')}`, { notes: listed(others, line) });
