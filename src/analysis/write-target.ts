// What stands between a write and the table that it ends in.

import type { Catalog } from '../catalog/catalog.js';
import type { Relation } from '../catalog/objects/relation.js';
import type { Trigger, WriteEvent } from '../catalog/objects/relation-parts.js';
import type { RelationSource, TypedSelect } from '../catalog/typed/query.js';
import type { Oid } from '../catalog/typed/type.js';
import { familyOf } from './family.js';
import { FamilyTraits } from './family-traits.js';
import { CatalogMemo } from './memo.js';
import { ANY_EFFECT, type RowEffect, rowEffectOf } from './routines/triggers.js';
import type { AnalysisInput } from './scope.js';

export interface Route {
  /** The views that pass the write on by themselves, outermost first, each with the source that it reads. */
  readonly views: readonly { readonly view: Relation; readonly query: TypedSelect; readonly base: RelationSource }[];
  /** Where the write arrives. */
  readonly relation: Relation;
  /** What takes the write's place there, if anything does. */
  readonly replacedBy?: 'rule' | 'trigger' | undefined;
  /** A BEFORE trigger or a foreign server may change the row, or skip it. */
  readonly intercepted: boolean;
  /** The routines of those triggers, with 0 for what is not known. */
  readonly interceptors: readonly Oid[];
  /** The names of the columns that are generated in some table that the write reaches. */
  readonly generated: ReadonlySet<string>;
}

const routes = new CatalogMemo<Route>();

/** All that a table adds to a route. */
function routeTraits({ id, form, unproven, columns }: Relation, catalog: Catalog): string[] {
  const triggers = catalog.owned('trigger', id).filter(({ timing, forEachRow }) => timing === 'before' && forEachRow);
  return [
    ...(form !== 'table' || unproven?.writes
      ? ['unknown']
      : triggers.map(({ routine, events }) => `${routine} ${events}`)),
    ...columns.flatMap(({ name, generated }) => (generated ? `generated ${name}` : [])),
  ];
}

const ROUTE_TRAITS = new FamilyTraits(routeTraits);

/** It is kept, as a script may write thousands of times to a table with thousands of partitions. */
export function routeOf(catalog: Catalog, target: RelationSource, events: readonly WriteEvent[]): Route {
  const [known, key] = [routes.for(catalog), `${target.relation} ${events}`];
  const route = known.get(key) ?? follow(catalog, target, events);
  known.set(key, route);
  return route;
}

function follow(catalog: Catalog, target: RelationSource, events: readonly WriteEvent[]): Route {
  const views: Route['views'][number][] = [];
  const triggers = ({ id }: Relation, timing: Trigger['timing'], on: readonly string[]): readonly Trigger[] =>
    catalog
      .owned('trigger', id)
      .filter(
        (trigger) => trigger.timing === timing && trigger.forEachRow && trigger.events.some((e) => on.includes(e)),
      );
  for (let source = target; ; ) {
    const relation = catalog.relation(source.relation);
    const hasRule = catalog.owned('rule', relation.id).some((rule) => rule.instead && events.includes(rule.event));
    if (hasRule || triggers(relation, 'instead of', events).length > 0) {
      return {
        views,
        relation,
        replacedBy: hasRule ? 'rule' : 'trigger',
        intercepted: true,
        interceptors: [0],
        generated: new Set(),
      };
    }
    const { query } = relation;
    const base = query?.kind === 'select' ? query.from[0] : undefined;
    if (query?.kind === 'select' && base?.kind === 'relation' && !views.some(({ view }) => view === relation)) {
      views.push({ view: relation, query, base });
      source = base;
      continue;
    }
    // An UPDATE that moves a row to another partition inserts it there.
    const fired = relation.partitioning && events.includes('update') ? [...events, 'insert'] : events;
    const own = routeTraits(relation, catalog);
    const isTypical = ROUTE_TRAITS.of(catalog, relation).every((trait) => own.includes(trait));
    const family = familyOf(catalog, relation, isTypical);
    const interceptors = family.flatMap((member) =>
      member.form !== 'table' || member.unproven?.writes
        ? 0
        : triggers(member, 'before', fired).map(({ routine }) => routine),
    );
    const generated = new Set(
      family.flatMap(({ columns }) => columns.flatMap((each) => (each.generated ? each.name : []))),
    );
    return {
      views,
      relation,
      intercepted: interceptors.length > 0,
      interceptors: [...new Set(interceptors)],
      generated,
    };
  }
}

/** What each of the things that intercept a write may do to its row. */
export function rowEffectsOf({ interceptors }: Route, { catalog, bodies }: AnalysisInput): readonly RowEffect[] {
  return interceptors.map((id) => (id ? rowEffectOf(catalog.routine(id), bodies) : ANY_EFFECT));
}
