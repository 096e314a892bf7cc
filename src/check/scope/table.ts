import type { Relation } from '../../catalog/objects/relation.js';
import type { TypedExpr } from '../../catalog/typed/expression.js';
import type { RelationSource, Source } from '../../catalog/typed/query.js';
import { type Field, plain, T } from '../../catalog/typed/type.js';
import type { Span } from '../../diagnostics/span.js';

/** Something with a name and columns that expressions can refer to: a source, or a join of sources. */
export interface Table {
  /** Empty when it has none. */
  readonly name: string;
  readonly columns: readonly Field[];
  /** Absent for a join. */
  readonly source?: Source | undefined;
  readonly relation?: Relation | undefined;
  /** It has an alias, so that its relation's name does not find it. */
  readonly aliased?: boolean | undefined;
  /** How many of the columns `*` stands for, where that is not all. */
  readonly starWidth?: number | undefined;
  /** It failed or was not checked, and is taken to have any column. */
  readonly opaque?: boolean | undefined;
  column(index: number, span: Span): TypedExpr;
}

export type SourceTable<Of extends Source = Source> = Table & { readonly source: Of };

export function sourceTable<Of extends Source>(
  source: Of,
  traits?: Pick<Table, 'relation' | 'aliased' | 'starWidth'>,
): SourceTable<Of> {
  return {
    name: source.name,
    columns: source.columns,
    source,
    opaque: source.kind === 'faulty',
    relation: traits?.relation,
    aliased: traits?.aliased,
    starWidth: traits?.starWidth,
    column: (index, span) => ({
      kind: 'column',
      source,
      index,
      type: source.columns[index]?.type ?? plain(T.error),
      span,
    }),
  };
}

/** A relation's rows, or one of them, under the relation's own column names. */
export function relationTable(
  relation: Relation,
  level: number,
  span: Span,
  { name, row, only = false }: { name?: string | undefined; row?: RelationSource['row']; only?: boolean } = {},
): SourceTable<RelationSource> {
  const { id, columns } = relation;
  const alias = name ?? row;
  const aliased = alias !== undefined;
  const source: RelationSource = {
    kind: 'relation',
    relation: id,
    name: alias ?? relation.name,
    aliased,
    columns,
    only,
    row,
    level,
    span,
  };
  return sourceTable(source, { relation, aliased });
}

/** The result columns of the query at hand, as its ORDER BY sees them. */
export function outputTable(columns: readonly Field[]): Table {
  return {
    name: '',
    columns,
    column: (index, span) => ({ kind: 'output', index, type: columns[index]?.type ?? plain(T.error), span }),
  };
}

/** What `table.*` stands for. */
export function allColumns(table: Table, span: Span): { readonly name: string; readonly expr: TypedExpr }[] {
  return table.columns.slice(0, table.starWidth).map(({ name }, index) => ({ name, expr: table.column(index, span) }));
}

/** The table's row as one value. */
export function wholeRow(table: Table, span: Span): TypedExpr {
  const { source, relation, columns } = table;
  if (table.opaque) return { kind: 'faulty', operands: [], type: plain(T.error), span };
  const record = { id: T.record, fields: columns };
  if (!source) return { kind: 'row', fields: allColumns(table, span).map(({ expr }) => expr), type: record, span };
  return { kind: 'wholeRow', source, type: relation?.rowType ? plain(relation.rowType) : record, span };
}
