// Graphviz places the boxes and routes the links. It is given only sizes, so users' text never enters its language.
import { instance, type Viz } from '@viz-js/viz';
import type { Oid } from '../../../catalog/typed/type.js';
import type { Link, LinkEnd } from './model.js';

export const HEADER_HEIGHT = 26;
export const ROW_HEIGHT = 18;

export type Point = readonly [x: number, y: number];

export interface Box {
  readonly id: Oid;
  readonly width: number;
  readonly rows: number;
}

export interface Layout {
  readonly width: number;
  readonly height: number;
  /** The upper left corner of each box. */
  readonly corners: readonly Point[];
  /** For each link, the points of a cubic spline from the parent to the child. */
  readonly curves: readonly (readonly Point[])[];
}

interface GraphvizOutput {
  readonly bb: string;
  readonly objects: readonly { readonly name: string; readonly pos: string }[];
  readonly edges?: readonly { readonly id: string; readonly pos?: string }[];
}

let graphviz: Promise<Viz> | undefined;

export function heightOf(rows: number): number {
  return HEADER_HEIGHT + rows * ROW_HEIGHT;
}

function node({ id, width, rows }: Box): string {
  const cell = (port: string, height: number): string =>
    `<tr><td port="${port}" fixedsize="true" width="${width}" height="${height}"></td></tr>`;
  const cells = [cell('head', HEADER_HEIGHT), ...Array.from({ length: rows }, (_, at) => cell(`r${at}`, ROW_HEIGHT))];
  return `n${id} [label=<<table border="0" cellborder="0" cellspacing="0" cellpadding="0">${cells.join('')}</table>>]`;
}

export async function layOut(boxes: readonly Box[], links: readonly Link[]): Promise<Layout> {
  const hasRows = boxes.some(({ rows }) => rows > 0);
  const port = ({ entity, row }: LinkEnd, side: string): string =>
    `n${entity}:${row === undefined ? 'head' : `r${row}`}:${side}`;
  const edges = links.map(({ parent, child }, at) => {
    const childSide = parent.entity === child.entity ? 'e' : 'w';
    const ends = hasRows
      ? `${port(parent, 'e')} -> ${port(child, childSide)}`
      : `n${parent.entity} -> n${child.entity}`;
    return `${ends} [id=${at}, weight=${parent.cardinality ? 1 : 4}]`;
  });
  const source = [
    'digraph {',
    `graph [rankdir=LR, ranksep=0.9, nodesep=${hasRows ? 0.3 : 0.16}, pack=12]`,
    'node [shape=plain]; edge [dir=none]',
    ...boxes.map(node),
    ...edges,
    '}',
  ].join('\n');
  graphviz ??= instance();
  const output: GraphvizOutput = JSON.parse((await graphviz).renderString(source, { format: 'json0' }));

  const [left = 0, bottom = 0, right = 0, top = 0] = output.bb.split(',').map(Number);
  const point = (text: string): Point => {
    const [x = 0, y = 0] = text.split(',').map(Number);
    return [x - left, top - y];
  };
  const centres = new Map(output.objects.map(({ name, pos }) => [name, point(pos)]));
  const splines = new Map(output.edges?.map(({ id, pos }) => [Number(id), pos]));
  return {
    width: right - left,
    height: top - bottom,
    corners: boxes.map(({ id, width, rows }) => {
      const [x, y] = centres.get(`n${id}`) ?? [0, 0];
      return [x - width / 2, y - heightOf(rows) / 2];
    }),
    curves: links.map((_, at) => splines.get(at)?.split(' ').map(point) ?? []),
  };
}
