import * as flaws from './flaws.js';
import { reject } from './rejection.js';
import { trimSpace } from './scanner.js';

export function readBoolean(text: string): number {
  const word = trimSpace(text).toLowerCase();
  const abbreviates = (full: string): boolean => word !== '' && word !== 'o' && full.startsWith(word);
  if (['true', 'yes', 'on', '1'].some(abbreviates)) return 1;
  return ['false', 'no', 'off', '0'].some(abbreviates) ? 0 : reject();
}

export function readUuid(text: string): bigint {
  const bare = text.startsWith('{') && text.endsWith('}') ? text.slice(1, -1) : text;
  return /^(?:[\da-f]{4}-?){7}[\da-f]{4}$/i.test(bare) ? BigInt(`0x${bare.replaceAll('-', '')}`) : reject();
}

export function readBytea(text: string): undefined {
  if (text.startsWith('\\x')) {
    const [stray] =
      text
        .slice(2)
        .replace(/[\da-f]{2}|[ \t\n\r]/gi, '')
        .match(/[^\da-f]|.$/isu) ?? [];
    if (stray === undefined) return;
    reject(
      /[\da-f]/i.test(stray) ? flaws.because('oddHexDigits') : flaws.badDigit(stray, 'hex', 'invalid_parameter_value'),
    );
  }
  if (text.replace(/\\(?:\\|[0-3][0-7]{2})/g, '').includes('\\')) reject(flaws.because('byteEscape'));
}

/** The number of bits in a bit string, which may start with b for binary or x for hex. */
export function countBits(text: string): number {
  const hex = /^x/i.test(text);
  const digits = text.replace(/^[bx]/i, '');
  const stray = digits.match(hex ? /[^\da-fA-F]/u : /[^01]/u)?.[0];
  if (stray !== undefined) reject(flaws.badDigit(stray, hex ? 'hex' : 'binary'));
  return digits.length * (hex ? 4 : 1);
}

export function readBits(text: string): undefined {
  countBits(text);
}
