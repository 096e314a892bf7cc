import * as flaws from '../flaws.js';
import { reject } from '../rejection.js';
import { Scanner } from '../scanner.js';

const BRACKETS = /\[\^?\]?(?:\[:\w*:\]|\\.|[^\]\\])*\]/sy;
const QUANTIFIER = /(?:[*+?]|\{\d+(?:,\d*)?\})\??/y;

/** Checks the operands of `like_regex`. Of a pattern's faults, those of grouping and repetition are found. */
export function checkPattern(pattern: string, flags: string): void {
  const stray = flags.match(/[^ismxq]/u)?.[0];
  if (stray) reject(flaws.unknownFlag(stray));
  if (flags.includes('q')) return;
  if (flags.includes('x')) reject(flaws.because('expandedRegex'));
  // These prefixes switch to another syntax.
  if (/^(?:\*\*\*|\(\?[a-z])/.test(pattern)) return;
  if (!isWellFormed(new Scanner(pattern))) reject(flaws.badPattern(pattern));
}

function isWellFormed(scanner: Scanner): boolean {
  let depth = 0;
  while (!scanner.done) {
    if (scanner.match(/\(\?#[^)]*\)?/y)) scanner.match(QUANTIFIER);
    else if (scanner.match(/\((?:\?(?:[:=!]|<[=!]))?/y)) depth++;
    else if (!scanner.match(/[|^$]/y)) {
      if (scanner.take(')')) depth--;
      else if (!scanner.match(BRACKETS) && !scanner.match(/\\.|[^[\\*+?]/sy)) return false;
      if (depth < 0) return false;
      scanner.match(QUANTIFIER);
    }
  }
  return depth === 0;
}
