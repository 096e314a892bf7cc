// Checks the shape of a definition, which may come from JavaScript or from JSON.
import { didYouMean, listOf } from '../../diagnostics/wording.js';
import type { DialectDefinition, DialectOptions } from '../definition.js';

/** Throws at a value that does not fit. `path` says where in the definition it stands. */
type Check = (value: unknown, path: string) => void;

function refuse(path: string, expected: string): never {
  throw new RangeError(`${path} must be ${expected}`);
}

function entriesOf(value: unknown, path: string): [string, unknown][] {
  return typeof value === 'object' && value && !Array.isArray(value)
    ? Object.entries(value)
    : refuse(path, 'an object');
}

const text: Check = (value, path) =>
  (typeof value === 'string' && value.trim()) || refuse(path, 'a string that is not empty');
const flag: Check = (value, path) => typeof value === 'boolean' || refuse(path, 'true or false');

function oneOf(...choices: string[]): Check {
  return (value, path) =>
    choices.includes(value as string) ||
    refuse(
      path,
      listOf(
        choices.map((each) => `'${each}'`),
        'or',
      ),
    );
}

function listed(check: Check): Check {
  return (value, path) => {
    for (const [at, item] of (Array.isArray(value) ? value : refuse(path, 'an array')).entries())
      check(item, `${path}[${at}]`);
  };
}

function byName(check: Check): Check {
  return (value, path) => {
    for (const [name, item] of entriesOf(value, path)) check(item, `${path}.${name}`);
  };
}

function record(required: Record<string, Check>, optional: Record<string, Check>): Check {
  const fields = new Map(Object.entries({ ...required, ...optional }));
  return (value, path) => {
    const given = new Map(entriesOf(value, path));
    for (const name of given.keys()) {
      const hint = didYouMean(name, fields.keys(), String) ?? `it has ${listOf([...fields.keys()])}`;
      if (!fields.has(name)) throw new RangeError(`${path} has no field ${name}; ${hint}`);
    }
    for (const [name, check] of fields)
      if (name in required || given.get(name) !== undefined) check(given.get(name), `${path}.${name}`);
  };
}

const OPTIONS: Record<keyof DialectOptions, Check> = {
  conditionsAsValues: flag,
  groupByOutput: flag,
  groupByKey: flag,
  outputsInExpressions: flag,
  distinctInWindows: flag,
  untypedParameters: flag,
  anyCollation: flag,
  emptyStringIsNull: flag,
};

const routines = listed(
  record(
    { signature: text },
    { nulls: oneOf('never', 'if an argument is', 'if the first is', 'if all are'), volatile: flag },
  ),
);

const FIELDS: Record<Exclude<keyof DialectDefinition, 'name'>, Check> = {
  base: text,
  types: listed(
    record(
      { name: text },
      { category: oneOf('number', 'string', 'binary', 'datetime', 'interval', 'boolean', 'other'), comparable: flag },
    ),
  ),
  typeAliases: byName(text),
  casts: listed(record({ from: text, to: text }, { context: oneOf('implicit', 'assignment', 'explicit') })),
  functions: routines,
  aggregates: routines,
  operators: routines,
  tables: byName(byName(text)),
  options: record({}, OPTIONS),
};

/** The name stands in the first line of a session script. */
const name: Check = (value, path) =>
  (typeof value === 'string' && /^[\w-]+$/.test(value)) || refuse(path, 'a word of letters, digits and hyphens');

export function validateDefinition(definition: DialectDefinition): void {
  record({ name }, FIELDS)(definition, 'dialect');
}
