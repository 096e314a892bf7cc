// The methods of xml, hierarchyid and the spatial types. Each is a call of a built-in whose name starts with a dot.
import type { Span } from '../../../diagnostics/span.js';
import type { ColumnName, Expr } from '../../ast/expression.js';
import { keywordSet } from '../../keywords.js';
import { unchecked } from '../../lower/build.js';
import type { Lowering } from '../../lower/lowering.js';
import type { Cst } from '../../tree/cst.js';
import { ownCall } from '../shared.js';
import { typeIn } from './in-strings.js';

/** Those that look like functions of a schema when they follow a column. */
const METHODS = keywordSet(`value query exist nodes modify write pathname tostring getlevel getancestor getdescendant
  getreparentedvalue isdescendantof astextzm asgml asbinaryzm makevalid reduce instanceof isvaliddetailed reorientobject
  envelopecenter envelopeangle numrings ringn shortestlineto bufferwithtolerance bufferwithcurves filter
  curvetolinewithtolerance mindbcompatibilitylevel starea stasbinary stastext stboundary stbuffer stcentroid stcontains
  stconvexhull stcrosses stcurven stcurvetoline stdifference stdimension stdisjoint stdistance stendpoint stenvelope stequals
  stexteriorring stgeometryn stgeometrytype stinteriorringn stintersection stintersects stisclosed stisempty stisring
  stissimple stisvalid stlength stnumcurves stnumgeometries stnuminteriorring stnumpoints stoverlaps stpointn
  stpointonsurface strelate ststartpoint stsymdifference sttouches stunion stwithin`);

export function isMethodCall(cx: Lowering, call: Cst): boolean {
  const name = call.at(0);
  return name.children.length > 1 && METHODS.has(cx.word(name.at(-1))) && cx.word(name.at(-2)) !== 'dbo';
}

/** The column before the method, in `t.column.method`. */
export function holderOf(cx: Lowering, dotted: Cst): ColumnName {
  const parts = dotted.children.slice(0, -1).map((part) => cx.word(part));
  return { kind: 'column', parts, star: false, span: { start: dotted.start, end: dotted.at(-2).end } };
}

export function methodCall(cx: Lowering, holder: Expr, method: Cst, list: Cst | undefined, span: Span): Expr {
  const name = cx.word(method);
  const args = list ? cx.exprs(list) : [];
  const call = {
    ...ownCall(cx, `.${name}`, [holder, ...args], span),
    name: ownCall(cx, `.${name}`, [], method.span).name,
  };
  if (name !== 'value') return call;
  const [, written] = args;
  const type = written?.kind === 'literal' ? typeIn(written.value, written.span) : undefined;
  return type ? { kind: 'cast', operand: call, type, keyword: method.span, span } : unchecked('the method value', span);
}

/** `geography::Point(...)`. */
export function staticCall(cx: Lowering, node: Cst): Expr {
  const { span } = node;
  const type = node.at(1).type === '::' ? cx.word(node.at(0)) : '';
  if (type !== 'geography' && type !== 'geometry' && type !== 'hierarchyid') return unchecked('this method', span);
  if (cx.word(node.at(2)).endsWith('aggregate')) return unchecked('this aggregate', span);
  return ownCall(cx, `.${type}`, node.map('method_arguments', (list) => cx.exprs(list)) ?? [], span);
}
