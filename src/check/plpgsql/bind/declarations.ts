import type { Dependency } from '../../../catalog/objects/base.js';
import { plain, T, type Type } from '../../../catalog/typed/type.js';
import { fail, Refusal } from '../../../diagnostics/problem.js';
import type { Name, QualifiedName } from '../../../syntax/ast/common.js';
import type { Declaration, DeclaredType, Reference, VariableDeclaration } from '../../../syntax/plpgsql/ast.js';
import type { Context } from '../../context.js';
import { requireRelation, resolveCollation } from '../../names.js';
import { noArrayType, unknownColumnOf } from '../../problems.js';
import { resolveType } from '../../type-name.js';
import { tryPiece } from '../pieces.js';
import { isPseudoType, variableOf } from './heading.js';
import { declare, enter, findVariable, type Namespace, type Variable, variableNames } from './namespace.js';
import * as problems from './problems.js';

export interface Declaring {
  readonly cx: Context;
  /** Gathers the objects that the declarations name. */
  readonly uses: Dependency[];
  /** Hears of each variable that hides another. */
  readonly onShadow?: ((name: Name) => void) | undefined;
}

/** The names in reach after a declaration. */
export function bindDeclaration(site: Declaring, names: Namespace, declaration: Declaration): Namespace {
  const { name } = declaration;
  requireNewName(site, names, name);
  if (declaration.kind === 'variable') return declare(names, declaredVariable(site, names, declaration));
  if (declaration.kind === 'alias') return declare(names, copiedVariable(names, declaration.of), name.text);
  let inner = enter(names, { label: name.text });
  const parameters = declaration.parameters.map((parameter) => {
    requireNewName(site, inner, parameter.name);
    const variable = typedVariable(site, inner, parameter);
    inner = declare(inner, variable);
    return variable;
  });
  const cursor = { parameters, query: declaration.query, names: inner };
  return declare(names, { name: name.text, type: plain(T.refcursor), holds: 'value', cursor });
}

function requireNewName({ onShadow }: Declaring, names: Namespace, name: Name): void {
  const earlier = findVariable(names, [name.text]);
  if (earlier?.level === names.level) fail(problems.declaredTwice(name.text), name.span);
  if (earlier) onShadow?.(name);
}

function typedVariable(
  site: Declaring,
  names: Namespace,
  written: Pick<VariableDeclaration, 'name' | 'type'>,
): Variable {
  const { cx } = site;
  const type = declaredType(site, names, written.type);
  if (isPseudoType(cx, type.id)) fail(problems.pseudoType('a variable', cx.show(type)), written.type.span);
  site.uses.push({ id: type.id, kind: 'normal' });
  return variableOf(cx, written.name.text, type);
}

function declaredVariable(site: Declaring, names: Namespace, declaration: VariableDeclaration): Variable {
  const { cx } = site;
  const { collation, notNull, initial, constant } = declaration;
  const variable = typedVariable(site, names, declaration);
  if (collation && variable.holds !== 'unknown') {
    resolveCollation(cx, collation.name);
    if (!cx.catalog.type(variable.type.id).collation) {
      fail(problems.notCollatable(cx.show(variable.type)), collation.span);
    }
  }
  if (notNull && !initial) fail(problems.notNullNeedsDefault(variable.name), notNull.span);
  return { ...variable, constant, notNull: notNull !== undefined };
}

function copiedVariable(names: Namespace, { parts, span }: Reference): Variable {
  return findVariable(names, parts)?.variable ?? fail(problems.nothingToCopy(parts, variableNames(names)), span);
}

function declaredType(site: Declaring, names: Namespace, written: DeclaredType): Type {
  const { cx } = site;
  if (written.kind === 'named') {
    const { value, diagnostics } = tryPiece(cx, cx.environment, written, (inner) => resolveType(inner, written.value));
    const refusal = diagnostics.find(({ severity }) => severity === 'error');
    if (refusal) throw new Refusal(refusal);
    return value ?? plain(T.error);
  }
  const type = written.kind === 'type' ? copiedType(site, names, written.of) : rowType(cx, written.of);
  const { array, form } = cx.catalog.type(type.id);
  if (!written.isArray || type.id === T.error || form === 'array') return type;
  return { ...type, id: array ?? fail(noArrayType(cx.show(type)), written.span) };
}

function qualified({ parts, span }: Reference): QualifiedName {
  return { name: parts.at(-1) ?? '', qualifiers: parts.slice(0, -1), span };
}

function rowType(cx: Context, table: Reference): Type {
  const relation = requireRelation(cx, qualified(table));
  return plain(relation.rowType || fail(problems.noRowType(relation.name), table.span));
}

/** The type of `variable%TYPE` or of `table.column%TYPE`. */
function copiedType({ cx, uses }: Declaring, names: Namespace, of: Reference): Type {
  const { parts, span } = of;
  if (parts.length === 1) return copiedVariable(names, of).type;
  const found = findVariable(names, parts);
  if (found?.used === parts.length) return found.variable.type;
  const relation = requireRelation(cx, qualified({ parts: parts.slice(0, -1), span }));
  const name = parts.at(-1) ?? '';
  const column = relation.columns.find((candidate) => candidate.name === name);
  uses.push({ id: relation.id, column: column?.number, kind: 'normal' });
  const columns = relation.columns.map((candidate) => candidate.name);
  return column?.type ?? fail(unknownColumnOf(name, relation.name, columns), span);
}
