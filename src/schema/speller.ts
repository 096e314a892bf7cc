import { printExpr, printStatement } from '../analysis/canonical/index.js';
import type { Catalog } from '../catalog/catalog.js';
import { Lookup } from '../catalog/lookup.js';
import type { CatalogObject } from '../catalog/objects/index.js';
import type { Relation } from '../catalog/objects/relation.js';
import type { TypedExpr } from '../catalog/typed/expression.js';
import type { TypedStatement } from '../catalog/typed/query.js';
import { type Field, type Oid, spelled, type Type } from '../catalog/typed/type.js';
import { walkExpr } from '../catalog/typed/walk.js';
import type { Language } from '../check/context.js';
import type { Environment } from '../check/environment.js';
import { formatType } from '../types/format.js';

/** Spells names, types and expressions as a dialect writes them, with a schema where the search path needs one. */
export class Speller {
  readonly catalog: Catalog;
  readonly lookup: Lookup;
  private readonly searchPath: readonly string[];

  constructor(
    { catalog, searchPath }: Pick<Environment, 'catalog' | 'searchPath'>,
    readonly language: Language,
    /** Names are shown in the case in which they were written, where the dialect does not tell cases apart. */
    private readonly keepsCase = false,
  ) {
    this.catalog = catalog;
    this.searchPath = searchPath;
    this.lookup = new Lookup(catalog, searchPath);
  }

  /** The speller for what is recorded and compared, which must not differ with case. */
  get folded(): Speller {
    return this.keepsCase ? new Speller({ catalog: this.catalog, searchPath: this.searchPath }, this.language) : this;
  }

  /** The name of an object, a column or a parameter, without quotes. */
  cased(named: Pick<Field, 'name' | 'spelling'>): string {
    return this.keepsCase ? spelled(named) : named.name;
  }

  quote(name: string): string {
    return this.language.rules.quoteName(name);
  }

  /** The name by which SQL refers to an object. */
  name(target: CatalogObject | Oid | undefined): string {
    const object = typeof target === 'number' ? this.catalog.get(target) : target;
    if (!object) return '?';
    const own = object.kind === 'operator' ? object.name : this.quote(this.cased(object));
    const inSchema = object.schema && (!object.owner || object.kind === 'relation' || object.kind === 'statistics');
    return inSchema && !this.lookup.isVisible(object) ? `${this.name(object.schema)}.${own}` : own;
  }

  /** An operator's name, where an operator must stand. */
  operator(id: Oid): string {
    const name = this.name(id);
    return name.includes('.') ? `OPERATOR(${name})` : name;
  }

  type(type: Type | Oid): string {
    return formatType(this.lookup, typeof type === 'number' ? { id: type } : type, this.rulesFor());
  }

  types(types: readonly (Type | Oid)[]): string {
    return types.map((type) => this.type(type)).join(', ');
  }

  /** The names of a relation's columns with these numbers. */
  columns(relation: Relation | Oid | undefined, numbers: readonly number[]): string {
    const { columns } = typeof relation === 'object' ? relation : this.catalog.relation(relation ?? 0);
    return numbers
      .map((number) => this.quote(this.cased(columns.find((each) => each.number === number) ?? { name: '?' })))
      .join(', ');
  }

  expr(expr: TypedExpr): string {
    return printExpr(expr, { lookup: this.lookup, rules: this.rulesFor(expr), plain: true });
  }

  /** The rules that print names in their case. The columns of an expression's own tables say it best. */
  private rulesFor(expr?: TypedExpr): Language['rules'] {
    const { rules } = this.language;
    if (!this.keepsCase) return rules;
    const own = new Map<string, string>();
    walkExpr(expr, {
      expr: (each) => {
        const table =
          each.kind === 'column' && each.source.kind === 'relation'
            ? this.catalog.get(each.source.relation)
            : undefined;
        for (const column of table?.kind === 'relation' ? table.columns : []) own.set(column.name, spelled(column));
        return true;
      },
    });
    return {
      ...rules,
      quoteName: (name) => rules.quoteName(own.get(name) ?? rules.spellName?.(this.catalog, name) ?? name),
    };
  }

  statement(statement: TypedStatement): string {
    return printStatement(statement, { lookup: this.lookup, rules: this.rulesFor(), plain: true });
  }
}

/** A string constant that reads the same whatever `standard_conforming_strings` is. */
export function literal(text: string): string {
  const quoted = `'${text.replaceAll("'", "''")}'`;
  return text.includes('\\') ? `E${quoted.replaceAll('\\', '\\\\')}` : quoted;
}

export type Clause = string | false | 0 | null | undefined;

/** The clauses that are there, with spaces between. */
export function words(...clauses: readonly Clause[]): string {
  return present(clauses).join(' ');
}

export function present<Item>(items: readonly (Item | false | 0 | '' | null | undefined)[]): Item[] {
  return items.filter((item): item is Item => Boolean(item));
}
