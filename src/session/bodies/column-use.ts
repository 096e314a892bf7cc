// Which bodies a change to a table's columns or keys leaves alone. Both sides are put as terms, which meet or do not.
import type { Catalog } from '../../catalog/catalog.js';
import type { CatalogObject } from '../../catalog/objects/index.js';
import type { Column } from '../../catalog/objects/relation.js';
import type { TypedExpr } from '../../catalog/typed/expression.js';
import type { TypedStatement } from '../../catalog/typed/query.js';
import { walkStatement } from '../../catalog/typed/walk.js';
import { tokenAt } from '../../syntax/lexer.js';
import type { SyntaxRules } from '../../syntax/rules.js';
import { isSameBut } from './change-keys.js';
import type { Dependent } from './dependent.js';

/** With one of these a body can reach columns or keys that it does not name. */
const WHOLE_TABLE = new Set(['*', 'rowtype', 'natural', 'insert', 'table', 'execute', 'copy', 'create', 'alter']);

/** A column that the body only hands to functions and operators, which do not see its length or precision. */
const passed = (column: string): string => `passed ${column}`;
/** What stands before a list of aliases, which goes by the columns' places: a table's name, or the `)` of a join. */
const aliased = (word: string): string => `aliased ${word}`;

/** Gathers the terms of one body, from its text and then from each of its checked trees. */
export class BodyTerms {
  /** How often each word stands in the body. Undefined once it may use what it does not name. */
  private counts: Map<string, number> | undefined;
  private readonly passedCounts = new Map<string, number>();

  constructor(text: string, rules: SyntaxRules) {
    this.counts = rules.lexis === 'postgres' ? countWords(text) : undefined;
  }

  add(tree: TypedStatement): void {
    if (!this.counts) return;
    const operands = new Set<TypedExpr>();
    const places = new Set<number>();
    walkStatement(tree, {
      expr: (expr) => {
        if (expr.kind === 'call' || expr.kind === 'operator') for (const arg of expr.args) operands.add(arg);
        else if (expr.kind === 'cast' && operands.has(expr)) operands.add(expr.operand);
        else if (expr.kind === 'wholeRow') this.counts = undefined;
        else if (expr.kind === 'column') {
          const name = expr.source.columns[expr.index]?.name.toLowerCase() ?? '';
          // One place can be several nodes, as the operand of BETWEEN is.
          const more = operands.has(expr) ? Number(!places.has(expr.span.start)) : Number.NaN;
          this.passedCounts.set(name, (this.passedCounts.get(name) ?? 0) + more);
          places.add(expr.span.start);
        }
        return true;
      },
    });
  }

  /** A word counts as passed only if the trees account for each place where it stands. */
  get terms(): ReadonlySet<string> | undefined {
    if (!this.counts) return undefined;
    const terms = new Set<string>();
    for (const [word, count] of this.counts) terms.add(this.passedCounts.get(word) === count ? passed(word) : word);
    return terms;
  }
}

function countWords(text: string): Map<string, number> | undefined {
  const counts = new Map<string, number>();
  let [first, second, last] = ['', '', ''];
  let followsName = false;
  for (let token = tokenAt(text, 0, 'postgres'); token; token = tokenAt(text, token.end, 'postgres')) {
    const { kind, start, end } = token;
    if (kind === 'comment' || kind === 'string') continue;
    let word = text.slice(start, end).toLowerCase();
    const isCount = word === '*' && last === '(' && second === 'count';
    if (kind === 'quoted' && !word.startsWith('"')) return undefined;
    if (kind === 'quoted') word = word.slice(1, -1).replaceAll('""', '"');
    else if (WHOLE_TABLE.has(word) && !isCount) return undefined;
    if (word === '(' && followsName) counts.set(aliased(second === 'as' ? first : second), 1);
    counts.set(word, (counts.get(word) ?? 0) + 1);
    followsName = kind === 'word' || kind === 'quoted';
    [first, second, last] = [second, last, word];
  }
  return counts;
}

/** A change that only some of a table's users can see. */
export interface NarrowChange {
  readonly table: CatalogObject & { readonly kind: 'relation' };
  /** A body that has none of these, and does not see the whole table, is left alone. */
  readonly terms: readonly string[];
}

/** Undefined unless only the table's columns changed, as far as a body can see. */
export function changeOfColumns(
  before: CatalogObject | undefined,
  after: CatalogObject | undefined,
): NarrowChange | undefined {
  if (before?.kind !== 'relation' || after?.kind !== 'relation' || before.query !== after.query) return undefined;
  if (before.name !== after.name || before.schema !== after.schema) return undefined;
  const old = new Map(before.columns.map((column) => [column.number, column]));
  const terms = [aliased(after.name.toLowerCase()), aliased(')')];
  for (const column of after.columns) {
    terms.push(...termsOfChange(old.get(column.number), column));
    old.delete(column.number);
  }
  return { table: after, terms: [...terms, ...[...old.values()].flatMap(termsOfColumn)] };
}

/** The loss of a constraint or an index, as its table's users see it. One that relies on the key listens to that. */
export function lostKey(catalog: Catalog, gone: CatalogObject): NarrowChange | undefined {
  const table = catalog.get(gone.owner ?? 0);
  const isKey = gone.kind === 'constraint' || (gone.kind === 'relation' && gone.form === 'index');
  return isKey && table?.kind === 'relation' ? { table, terms: [gone.name.toLowerCase()] } : undefined;
}

function termsOfColumn({ name }: Column): string[] {
  return [name.toLowerCase(), passed(name.toLowerCase())];
}

function termsOfChange(old: Column | undefined, column: Column): string[] {
  if (old === column) return [];
  if (!old) return termsOfColumn(column);
  if (old.type.id !== column.type.id || column.generated || !isSameBut(old, column, ['type', 'default']))
    return [...termsOfColumn(old), ...termsOfColumn(column)];
  const isResized = old.type.mods?.join() !== column.type.mods?.join();
  return [...(isResized ? [column.name.toLowerCase()] : []), ...(old.default === column.default ? [] : ['default'])];
}

/** Undefined for a dependent that any change may concern. One that has findings may be fixed by anything. */
export function termsOf({ terms, trigger, findings }: Dependent): ReadonlySet<string> | undefined {
  return trigger || findings.length > 0 ? undefined : terms;
}

export function seesChange(catalog: Catalog, dependent: Dependent, { table, terms }: NarrowChange): boolean {
  const known = termsOf(dependent);
  if (!known || terms.some((term) => known.has(term))) return true;
  const own = catalog.get(dependent.routine ?? 0);
  const types = own?.kind === 'routine' ? [own.returns, ...own.parameters.map(({ type }) => type)] : [];
  const isRowOf = (id: number | undefined): boolean => {
    const type = id ? catalog.get(id) : undefined;
    return type?.kind === 'type' && (type.relation === table.id || isRowOf(type.base?.id ?? type.element));
  };
  return types.some(isRowOf) || dependent.uses.some(({ id }) => isRowOf(id));
}
