// The expressions that a DDL statement stores: defaults, checks, index keys and the like.
import type { Catalog, Update } from '../../catalog/catalog.js';
import type { CatalogObject } from '../../catalog/objects/index.js';
import type { TypedExpr } from '../../catalog/typed/expression.js';
import { shown } from '../../diagnostics/wording.js';
import type { Explanation, Subject } from './explanation.js';
import { CONDITION, type Demand, explainExpr, NO_DEMAND } from './expression.js';

type Stored = readonly [label: string, expr: TypedExpr | undefined, demand: Demand];

function storedIn(object: CatalogObject | undefined): readonly Stored[] {
  const name = shown(object?.name ?? '');
  switch (object?.kind) {
    case 'relation': {
      const defaults = object.columns.map((column): Stored => {
        const label = `${column.generated ? 'GENERATED' : 'DEFAULT'} of ${name}.${shown(column.name)}`;
        return [label, column.default, `to be stored in ${shown(column.name)}`];
      });
      const keys = (object.index ?? object.partitioning)?.keys.map(
        ({ expr }): Stored => [`KEY of ${name}`, expr, NO_DEMAND],
      );
      return [...defaults, ...(keys ?? []), [`WHERE of ${name}`, object.index?.predicate, CONDITION]];
    }
    case 'constraint':
      return [[`CHECK ${name}`, object.check, CONDITION]];
    case 'type':
      return [[`DEFAULT of ${name}`, object.default, "the domain's base type"]];
    case 'trigger':
      return [[`WHEN of ${name}`, object.when, CONDITION]];
    case 'policy':
      return [
        [`USING of ${name}`, object.using, CONDITION],
        [`WITH CHECK of ${name}`, object.check, CONDITION],
      ];
    case 'routine':
      return object.parameters.map((parameter) => [`DEFAULT in ${name}`, parameter.default, "the parameter's type"]);
    default:
      return [];
  }
}

/** `before` is the catalog that the updates were applied to. */
export function explainDefinitions(updates: readonly Update[], before: Catalog, subject: Subject): Explanation[] {
  const ids = new Set(updates.flatMap((update) => (update.kind === 'put' ? update.object.id : [])));
  // An inherited or copied expression was written in another statement, so none is quoted from the text.
  const unquoted = { ...subject, text: undefined };
  return [...ids].flatMap((id) => {
    const old = new Set(storedIn(before.get(id)).map(([, expr]) => expr));
    return storedIn(subject.lookup.catalog.get(id)).flatMap(([text, expr, demand]): Explanation[] =>
      expr && !old.has(expr) ? [{ kind: 'clause', text, children: [explainExpr(expr, demand, unquoted)] }] : [],
    );
  });
}
