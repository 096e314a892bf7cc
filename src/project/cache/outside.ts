// What each process has for itself, and a heap only names.
import { isBuiltin } from '../../catalog/catalog.js';
import { INITIAL_UTILITY_STATE } from '../../check/utility-state.js';
import { NOWHERE } from '../../diagnostics/span.js';
import type { Dialect } from '../../dialects/dialect.js';
import type { Outside } from './heap-format.js';

export function outsideOf(dialect: Dialect): Outside {
  const catalog = dialect.catalog();
  const { prepared, cursors } = INITIAL_UTILITY_STATE;
  const values = new Map<string, object>(
    Object.entries({ catalog, path: dialect.searchPath, prepared, cursors, NOWHERE }),
  );
  return {
    values,
    nameOfBuiltin(value) {
      const { id } = value;
      return typeof id === 'number' && isBuiltin(id) && Object.is(catalog.get(id), value) ? `${id}` : undefined;
    },
    valueOf: (name) => values.get(name) ?? catalog.get(Number(name)),
  };
}
