import { fail } from '../../diagnostics/problem.js';
import type { XmlExpr, XmlNamed, XmlTable, XmlTableColumn } from '../ast/documents.js';
import type { Expr } from '../ast/expression.js';
import * as problems from '../problems/grammar.js';
import type { Cst } from '../tree/cst.js';
import type { Lowering } from './lowering.js';

function named(cx: Lowering, node: Cst): XmlNamed {
  return { value: cx.expr(node.after('DEFAULT') ?? node.at(0)), name: cx.nameAfter(node, 'AS'), span: node.span };
}

export function xmlCall(cx: Lowering, node: Cst): XmlExpr {
  return {
    kind: 'xml',
    form: node.words(),
    name: cx.nameAfter(node, 'NAME'),
    named: (node.find('xml_attributes') ?? node).all('xml_named').map((item) => named(cx, item)),
    args: cx.exprs(node),
    mode: node.keyword('document', 'content'),
    type: node.map('AS', () => cx.type(node.after('AS'))),
    option: node.find('xml_option')?.words(),
    span: node.span,
  };
}

function column(cx: Lowering, node: Cst): XmlTableColumn {
  const given = new Map<string, Expr | undefined>();
  let notNull = false;
  for (const option of node.all('xml_column_option')) {
    const isNullability = option.has('NULL');
    const name = isNullability ? 'null' : cx.word(option.at(0));
    if (!isNullability && !/^(?:path|default)$/i.test(name)) fail(problems.xmlColumnOption(name), option.span);
    const key = name.toUpperCase();
    if (given.has(key)) fail(problems.repeatedClause(isNullability ? 'NULL or NOT NULL' : key), option.span);
    given.set(key, cx.exprs(option)[0]);
    notNull ||= option.has('NOT');
  }
  const type = node.map('type_name', (written) => cx.type(written));
  return {
    name: cx.name(node.at(0)),
    type,
    path: given.get('PATH'),
    default: given.get('DEFAULT'),
    notNull,
    span: node.span,
  };
}

export function xmlTable(cx: Lowering, node: Cst): XmlTable {
  const [rowPath, document] = cx.among('expressions', node);
  return {
    kind: 'xmlTable',
    namespaces: node.all('xml_namespace').map((item) => named(cx, item)),
    rowPath: cx.expr(rowPath),
    document: cx.expr(document),
    columns: node.all('xml_column').map((item) => column(cx, item)),
    span: node.span,
  };
}
