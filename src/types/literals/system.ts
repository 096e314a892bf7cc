import * as flaws from './flaws.js';
import { scanUnsigned } from './numbers.js';
import { reject } from './rejection.js';
import { Scanner } from './scanner.js';

export function readLsn(text: string): bigint {
  const [, high, low = ''] = /^([\da-f]{1,8})\/([\da-f]{1,8})$/i.exec(text) ?? reject();
  return BigInt(`0x${high}${low.padStart(8, '0')}`);
}

/** A decimal number that may be left out, and is then zero. */
function scanOptional(scanner: Scanner): bigint {
  return BigInt(scanner.match(/[ \t-\r]*[+-]?\d+/y) ?? 0);
}

export function readTid(text: string): undefined {
  const scanner = new Scanner(text);
  // PostgreSQL overlooks what stands before and after the parentheses.
  if (!scanner.match(/[^(),]*[(,]/y)) reject();
  const block = scanOptional(scanner);
  const offset = scanOptional(scanner.expect(','));
  scanner.expect(')');
  if (block < -(2 ** 31) || block >= 2 ** 32 || offset < 0 || offset >= 2 ** 16) reject();
}

export function readSnapshot(text: string): undefined {
  const scanner = new Scanner(text);
  const scanId = (): bigint => {
    const id = scanOptional(scanner);
    return BigInt.asUintN(64, id >= 2 ** 64 ? -1n : id);
  };
  const oldest = scanId();
  scanner.expect(':');
  const next = scanId();
  scanner.expect(':');
  if ([oldest, next].some((id) => BigInt.asUintN(32, id) === 0n)) reject();
  if (oldest > next) reject(flaws.because('snapshotOrder'));
  for (let previous = oldest; !scanner.done; ) {
    const id = scanId();
    if (id < previous || id >= next) reject(flaws.because('snapshotOrder'));
    previous = id;
    if (!scanner.done) scanner.expect(',');
  }
}

export function readInt2vector(text: string): undefined {
  const scanner = new Scanner(text);
  while (!scanner.skipSpace().done) {
    const value = Number(scanner.match(/[+-]?\d+/y) ?? scanner.stuck('a number'));
    if (value < -32768 || value > 32767) reject(flaws.outOfRange([-32768, 32767]));
    if (!scanner.done && !scanner.take(' ')) scanner.stuck('a space');
  }
}

export function readOidvector(text: string): undefined {
  const scanner = new Scanner(text);
  while (!scanner.skipSpace().done) scanUnsigned(scanner, 32);
}

/** `grantee=privileges/grantor`. Roles are not known to us, so any name will do. */
export function readAclitem(text: string): undefined {
  const scanner = new Scanner(text);
  const takeRole = (): string | undefined => scanner.skipSpace().match(/(?:[\w\x80-\uffff]|"[^"]*"?)+/y);
  const first = takeRole();
  if ((first === 'group' || first === 'user') && scanner.skipSpace().peek() !== '=') takeRole();
  scanner
    .skipSpace()
    .expect('=')
    .match(/[arwdDxtXUCTcsAm*]*/y);
  if (scanner.take('/') && !takeRole()) scanner.stuck('a role');
  scanner.finish();
}

export function readNothing(): never {
  reject(flaws.because('noInput'));
}
