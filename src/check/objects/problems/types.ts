import { error, notice, type Problem } from '../../../diagnostics/problem.js';
import { didYouMean, listOf, shown, shownText } from '../../../diagnostics/wording.js';
import type { Mismatch } from '../describe.js';

export const labelTooLong = (label: string): Problem =>
  error('invalid_name', `the label ${shownText(label)} is longer than 63 bytes`);

export const labelRepeated = (label: string): Problem =>
  error('unique_violation', `the label ${shownText(label)} is listed twice`);

export const labelTaken = (label: string, type: string): Problem =>
  error('duplicate_object', `${type} has the label ${shownText(label)} already`);

export const labelPresent = (label: string, type: string): Problem =>
  notice(`${type} has the label ${shownText(label)} already, so nothing is added`);

export const noSuchLabel = (label: string, type: string, labels: readonly string[]): Problem =>
  error('invalid_parameter_value', `${shownText(label)} is not a label of ${type}`, {
    hint: didYouMean(label, labels, shownText),
    notes: [`${type} has ${labels.map(shownText).join(', ') || 'no labels'}`],
  });

export const domainOverPseudoType = (type: string): Problem =>
  error('datatype_mismatch', `a domain cannot rest on ${type}, which is a pseudo-type`);

export const notCollatable = (type: string): Problem =>
  error('datatype_mismatch', `${type} has no collations`, { hint: 'remove the COLLATE clause' });

export const secondDefault = (): Problem => error('syntax_error', 'the domain has a DEFAULT already');

export const nullAndNotNull = (): Problem => error('syntax_error', 'the domain cannot be both NULL and NOT NULL');

export const secondNotNull = (): Problem => error('invalid_object_definition', 'the domain is NOT NULL already');

export const domainAttribute = (attribute: string): Problem =>
  error(
    /enforced|inherit/.test(attribute) ? 'invalid_object_definition' : 'feature_not_supported',
    `a domain's constraint cannot be marked ${attribute.toUpperCase()}`,
  );

export const generatedDomain = (): Problem =>
  error('feature_not_supported', 'only a column can be GENERATED, not a domain');

export const keyOnDomain = (): Problem =>
  error('syntax_error', 'a domain can have CHECK and NOT NULL constraints, but no key', {
    hint: 'put it on the column',
  });

export const defaultMismatch = ({ found, wanted, hint }: Mismatch): Problem =>
  error('datatype_mismatch', `the default is ${found}, but the domain holds ${wanted}`, { hint });

export const onlyChecksValidate = (name: string): Problem =>
  error('wrong_object_type', `constraint ${shown(name)} is not a CHECK, so there is nothing to validate`);

export const domainInsideColumn = (domain: string, column: string): Problem =>
  error('feature_not_supported', `PostgreSQL cannot check the values of ${domain} that lie inside ${column}`, {
    hint: 'a CHECK can still be added as NOT VALID',
  });

export const rangeOverPseudoType = (type: string): Problem =>
  error('datatype_mismatch', `there can be no range of ${type}, which is a pseudo-type`);

export const multirangeNameTaken = (holder: string): Problem =>
  error('duplicate_object', `${holder} has the name that the multirange would get`, {
    hint: 'choose one with MULTIRANGE_TYPE_NAME',
  });

export const helperNotImmutable = (routine: string): Problem =>
  error('invalid_object_definition', `${routine} must be IMMUTABLE to serve a range`);

export const classMismatch = (name: string, type: string): Problem =>
  error('datatype_mismatch', `operator class ${shown(name)} is not for ${type}`);

export const subtypeWithoutOrder = (type: string): Problem =>
  error('undefined_object', `${type} has no default order, which a range needs`, {
    hint: 'name a btree class with SUBTYPE_OPCLASS',
  });

export const rangeCollation = (type: string): Problem =>
  error('wrong_object_type', `the range cannot have a collation, as ${type} has none`);

export const canonicalWithoutShell = (): Problem =>
  error('invalid_object_definition', 'a CANONICAL function needs the type to exist as a shell', {
    hint: 'create the shell, then the function, then the range',
  });

// PostgreSQL gives this absence the SQLSTATE of a duplicate.
export const baseTypeWithoutShell = (name: string): Problem =>
  error('duplicate_object', `${shown(name)} must first exist as a shell`, {
    hint: `start with CREATE TYPE ${shown(name)}, and then create its input and output functions`,
  });

export const onlyAShell = (type: string): Problem => error('undefined_object', `${type} is only a shell so far`);

export const badTypeOption = (name: string, choices: readonly string[]): Problem =>
  error('invalid_parameter_value', `${name.toUpperCase()} must be ${listOf(choices, 'or')}`);

export const elementOfPseudoType = (type: string): Problem =>
  error('datatype_mismatch', `the ELEMENT cannot be ${type}, which is a pseudo-type`);

export const elementWithoutSubscript = (): Problem =>
  error(
    'invalid_parameter_value',
    'ELEMENT needs a SUBSCRIPT function, unless the type and its elements have fixed lengths',
  );

export const arraySubscriptHandler = (): Problem =>
  error(
    'invalid_object_definition',
    'array_subscript_handler is kept for the array types that PostgreSQL makes itself',
  );

export const badLayout = (rule: string): Problem =>
  error('invalid_object_definition', `the type cannot be stored so: ${rule}`);

export const unchangeable = (name: string, changeable: readonly string[]): Problem =>
  error('syntax_error', `${shown(name)} is not an option that can be changed`, {
    notes: [`those are ${listOf(changeable)}`],
  });
