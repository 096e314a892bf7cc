import { error, type Problem } from '../../../diagnostics/problem.js';
import { shown } from '../../../diagnostics/wording.js';

export const generatedColumn = (name: string): Problem =>
  error('invalid_column_reference', `column ${shown(name)} is generated, so COPY cannot use it`);

export const uncopyable = (what: string): Problem =>
  error('feature_not_supported', `COPY cannot take the rows of ${what}`);

export const wrongRelation = (relation: string, direction: 'from' | 'to'): Problem =>
  direction === 'to'
    ? error('wrong_object_type', `COPY cannot read ${relation} directly`, { hint: 'write COPY (SELECT ...) TO' })
    : error('wrong_object_type', `COPY cannot put rows into ${relation}`);

export const forcedNotCopied = (option: string, name: string): Problem =>
  error(
    'invalid_column_reference',
    `${option.toUpperCase()} names ${shown(name)}, which is not among the copied columns`,
  );

export const notForFormat = (option: string, format: string): Problem =>
  error(
    /^(?:delimiter|null|default|on_error)$/.test(option) ? 'syntax_error' : 'feature_not_supported',
    `${option.toUpperCase()} does not apply to the format ${format}`,
  );

export const notForDirection = (option: string, direction: string): Problem =>
  error(
    /^(?:default|header|force_quote)$/.test(option) ? 'feature_not_supported' : 'invalid_parameter_value',
    `${option.toUpperCase()} does not apply to COPY ${direction.toUpperCase()}`,
  );

export const badRejectLimit = (): Problem =>
  error('invalid_parameter_value', 'REJECT_LIMIT must be above zero, and goes with ON_ERROR ignore');

export const notOneByte = (option: string): Problem =>
  error('feature_not_supported', `${option.toUpperCase()} must be one character of one byte`);

export const badCharacters = (option: string, rule: string): Problem =>
  error('invalid_parameter_value', `this ${option.toUpperCase()} ${rule}`);

export const markerClash = (option: string): Problem =>
  error(
    option === 'null' ? 'invalid_parameter_value' : 'feature_not_supported',
    `the text for ${option.toUpperCase()} must differ from the other markers, and hold no delimiter or quote`,
  );
