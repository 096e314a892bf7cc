import * as flaws from './flaws.js';
import { reject } from './rejection.js';
import { Scanner } from './scanner.js';

interface Address {
  /** In hex; an IPv4 network may be written with fewer than its 8 digits. */
  readonly digits: string;
  readonly width: 32 | 128;
  readonly prefix: number;
}

export function readInet(text: string): undefined {
  if (text.includes(':')) return void readIpv6(text);
  const [address, prefix] = splitPrefix(text, /^\d+$/, 32);
  const octets = readOctets(address.replace(/\.$/, ''), /^\d+$/);
  if (Math.floor((prefix ?? 32) / 8) > octets.length / 2) reject();
}

export function readCidr(text: string): undefined {
  const { digits, width, prefix } = text.includes(':') ? readIpv6(text) : readIpv4Network(text);
  const hostBits = BigInt.asUintN(width - prefix, BigInt(`0x${digits.padEnd(width / 4, '0')}`));
  if (hostBits !== 0n) reject(flaws.because('hostBits'));
}

function splitPrefix(text: string, form: RegExp, width: number): [address: string, prefix: number | undefined] {
  const [address = '', prefix, ...extra] = text.split('/');
  if (prefix === undefined) return [address, undefined];
  return extra.length === 0 && form.test(prefix) && Number(prefix) <= width ? [address, Number(prefix)] : reject();
}

/** Up to four dotted numbers, as hex digits. */
function readOctets(text: string, form: RegExp): string {
  const octets = text.split('.');
  if (octets.length > 4 || !octets.every((octet) => form.test(octet) && Number(octet) <= 255)) reject();
  return octets.map((octet) => Number(octet).toString(16).padStart(2, '0')).join('');
}

function readIpv4Network(text: string): Address {
  const [address, prefix] = splitPrefix(text, /^\d+$/, 32);
  const digits = /^0x[\da-f]{1,8}$/i.test(address) ? address.slice(2) : readOctets(address, /^\d+$/);
  // With no netmask, PostgreSQL chooses one that covers all that was written.
  return { digits, width: 32, prefix: prefix ?? 32 };
}

function readIpv6(text: string): Address {
  const plainNumber = /^(?:0|[1-9]\d*)$/;
  const [written, prefix] = splitPrefix(text, plainNumber, 128);
  // A stray colon passes before a netmask.
  const address = prefix === undefined ? written : written.replace(/(:[\da-f]+):$/i, '$1');
  const lastGroup = address.slice(address.lastIndexOf(':') + 1);
  let groups = address;
  if (lastGroup.includes('.')) {
    const dotted = prefix === undefined && lastGroup.endsWith('.') ? reject() : lastGroup;
    const tail = readOctets(dotted, /^(?:0|[1-9]\d*)?$/).padEnd(8, '0');
    groups = `${address.slice(0, -lastGroup.length)}${tail.slice(0, 4)}:${tail.slice(4)}`;
  }
  const [before = '', after, ...extra] = groups.split('::').map(readGroups);
  const length = before.length + (after?.length ?? 0);
  if (extra.length > 0 || (after === undefined ? length !== 32 : length >= 32)) reject();
  return { digits: before + (after ?? '').padStart(32 - before.length, '0'), width: 128, prefix: prefix ?? 128 };
}

function readGroups(text: string): string {
  const groups = text === '' ? [] : text.split(':');
  return groups.map((group) => (/^[\da-f]{1,4}$/i.test(group) ? group.padStart(4, '0') : reject())).join('');
}

/** The ways to write six octets: what stands between them, and how many characters each may have. */
const MAC_LAYOUTS: readonly (readonly [separators: readonly string[], width: number])[] = [
  [[':', ':', ':', ':', ':'], Number.POSITIVE_INFINITY],
  [['-', '-', '-', '-', '-'], Number.POSITIVE_INFINITY],
  [['', '', ':', '', ''], 2],
  [['', '', '-', '', ''], 2],
  [['', '.', '', '.', ''], 2],
  [['', '-', '', '-', ''], 2],
  [['', '', '', '', ''], 2],
];

export function readMacaddr(text: string): undefined {
  for (const [separators, width] of MAC_LAYOUTS) {
    const octets = octetsByLayout(text, separators, width);
    if (octets)
      return octets.every((octet) => octet >= 0 && octet <= 255) ? undefined : reject(flaws.because('macOctet'));
  }
  reject();
}

function octetsByLayout(text: string, separators: readonly string[], width: number): number[] | undefined {
  const scanner = new Scanner(text);
  const octets: number[] = [];
  for (const separator of [...separators, '']) {
    const [written] = /^[+-]?(?:0x[\da-f]*|[\da-f]+)/i.exec(scanner.skipSpace().rest.slice(0, width)) ?? [];
    if (written === undefined || !scanner.take(written + separator)) return undefined;
    octets.push(Number.parseInt(written, 16) | 0);
  }
  return scanner.skipSpace().done ? octets : undefined;
}

export function readMacaddr8(text: string): undefined {
  const scanner = new Scanner(text).skipSpace();
  const separators = new Set<string>();
  let octets = 0;
  while (scanner.match(/[\da-f]{2}/iy)) {
    octets++;
    const separator = scanner.match(/[-:.]/y);
    if (separator) separators.add(separator);
  }
  // PostgreSQL reads two characters at a time, and overlooks a single one at the end.
  const ends = scanner.sees(/[\0-\x7f]?$/y) !== undefined || scanner.skipSpace().done;
  if (!ends || separators.size > 1 || (octets !== 6 && octets !== 8)) reject();
}
