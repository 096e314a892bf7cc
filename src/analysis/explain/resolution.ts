// How a function or an operator was chosen among those of its name.
import type { Resolution, ResolutionRule } from '../../catalog/typed/expression.js';
import type { Oid } from '../../catalog/typed/type.js';
import { counted } from '../../diagnostics/wording.js';
import type { Subject } from './explanation.js';

const LISTED_CANDIDATES = 6;

/** What sets apart the candidates that a rule keeps. */
const RULES: Readonly<Record<ResolutionRule, string>> = {
  exact: 'an exact match',
  'unknown as other operand': "an exact match, once the untyped operand has the other's type",
  'first declared': 'the first of those that fit equally well',
  convertible: 'within reach of implicit casts',
  'most exact': 'the most arguments match exactly',
  'preferred type': 'preferred types where a cast is needed',
  'unknown category': 'a string or preferred type for the untyped arguments',
  'unknown as known': "fits once the untyped arguments have the others' type",
};

function called(what: Resolution['what'], name: string, types: readonly string[]): string {
  if (what === 'function') return `${name}(${types.join(', ')})`;
  return types.length === 1 ? `${name} ${types[0]}` : types.join(` ${name} `);
}

/** A routine or operator with the types that it takes. */
export function signature(id: Oid, { lookup, spell }: Subject): string {
  const object = lookup.catalog.get(id);
  if (object?.kind !== 'routine' && object?.kind !== 'operator') return '?';
  const name = lookup.isVisible(object) ? object.name : `${lookup.catalog.get(object.schema)?.name}.${object.name}`;
  const inputs = object.kind === 'routine' ? object.inputs : [object.left, object.right].filter(Boolean);
  return called(object.kind === 'routine' ? 'function' : 'operator', name, inputs.map(spell));
}

function listed(ids: readonly Oid[], subject: Subject): string {
  const shown = ids.slice(0, LISTED_CANDIDATES).map((id) => signature(id, subject));
  return [...shown, ...(ids.length > shown.length ? [`${ids.length - shown.length} more`] : [])].join('; ');
}

export function resolutionNotes(resolution: Resolution, subject: Subject): string[] {
  const { what, name, argumentTypes, candidates, steps, chosen } = resolution;
  const wanted = called(what, name, argumentTypes.map(subject.spell));
  if (candidates.length === 0) return [`wanted ${wanted}, but no ${what} of this name takes these arguments`];
  const isOpen = chosen === undefined || candidates.length <= LISTED_CANDIDATES;
  const among = `${counted(candidates.length, 'candidate')}${isOpen ? `: ${listed(candidates, subject)}` : ''}`;
  const notes = [`wanted ${wanted}, among ${among}`];
  let left = candidates.length;
  for (const step of steps) {
    const isLast = step === steps.at(-1);
    if (isLast && chosen !== undefined) notes.push(`chose ${signature(chosen, subject)}: ${RULES[step.rule]}`);
    else if (step.left.length === 0) notes.push('none fits: no implicit casts lead from these types to any of them');
    else if (step.left.length < left)
      notes.push(`kept ${step.left.length} (${RULES[step.rule]}): ${listed(step.left, subject)}`);
    left = step.left.length;
  }
  if (chosen === undefined && left > 0) notes.push('no rule chooses among these, so the call is ambiguous');
  return notes;
}
