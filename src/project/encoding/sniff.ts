import { decodeLatin1 } from '../../base/bytes.js';
import { InputError } from '../../session/host.js';

const RESTORE = 'turn it into SQL with: pg_restore --schema-only -f schema.sql';

/** What a file is, by the bytes at an offset, and what to do about it. */
const SIGNATURES: readonly (readonly [offset: number, bytes: string, what: string, remedy: string])[] = [
  [0, 'PGDMP', "a dump in pg_dump's custom format", RESTORE],
  [0, 'toc.dat\0', "a dump in pg_dump's tar format", RESTORE],
  [257, 'ustar\0', 'a tar archive', 'unpack it with: tar -xf'],
  [257, 'ustar  \0', 'a tar archive', 'unpack it with: tar -xf'],
  [0, '\x1f\x8b', 'compressed with gzip', 'unpack it, or pipe it in as - from: gzip -dc'],
  [0, '\x28\xb5\x2f\xfd', 'compressed with zstd', 'unpack it, or pipe it in as - from: zstd -dc'],
  [0, '\xfd7zXZ\0', 'compressed with xz', 'unpack it, or pipe it in as - from: xz -dc'],
  [0, '\x04\x22\x4d\x18', 'compressed with lz4', 'unpack it, or pipe it in as - from: lz4 -dc'],
  [4, '1AY&SY', 'compressed with bzip2', 'unpack it, or pipe it in as - from: bzip2 -dc'],
  [0, 'PK\x03\x04', 'a zip archive or an office document', 'take the SQL out of it, for an archive with: unzip'],
  [0, 'SQLite format 3\0', 'an SQLite database', 'print its schema with the .schema command of: sqlite3'],
  [0, '%PDF-', 'a PDF document', 'save the SQL in it as plain text, for example with: pdftotext'],
  [0, '{\\rtf', 'a rich text document', 'save it as plain text in the editor that made'],
];

const MARKS: readonly (readonly [bytes: string, encoding: string])[] = [
  ['\xff\xfe\0\0', 'utf-32le'],
  ['\0\0\xfe\xff', 'utf-32be'],
  ['\xef\xbb\xbf', 'utf-8'],
  ['\xff\xfe', 'utf-16le'],
  ['\xfe\xff', 'utf-16be'],
];

const escaped = (bytes: string): string => bytes.replace(/\W/g, '\\$&');

/** One search that nearly every file passes, in place of a comparison with each of those. */
const ANY_SIGN = new RegExp(
  [...SIGNATURES.map(([, bytes]) => bytes), ...MARKS.map(([bytes]) => bytes), '\0'].map(escaped).join('|'),
);

export function directoryDump(folder: string): InputError {
  return new InputError(`${folder} is a dump in pg_dump's directory format, not SQL text`, `${RESTORE} ${folder}`);
}

/** The Unicode encoding that a file's first bytes show, if any, and the length of its mark. Refuses what is no text. */
export function sniff(bytes: Uint8Array, file: string): { encoding?: string; markLength: number } {
  const head = decodeLatin1(bytes.subarray(0, 1024));
  if (!ANY_SIGN.test(head)) return { markLength: 0 };
  const signature = SIGNATURES.find(([offset, magic]) => head.startsWith(magic, offset));
  if (signature) throw new InputError(`${file} is ${signature[2]}, not SQL text`, `${signature[3]} ${file}`);
  const mark = MARKS.find(([magic]) => head.startsWith(magic));
  if (mark) return { encoding: mark[1], markLength: mark[0].length };
  if (!head.includes('\0')) return { markLength: 0 };

  // SQL is mostly ASCII, so in UTF-16 every other byte is zero.
  const zeros = (parity: number): number => [...head].filter((byte, i) => byte === '\0' && i % 2 === parity).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.max(even, odd) > head.length / 5 && Math.min(even, odd) <= head.length / 50) {
    return { encoding: odd > even ? 'utf-16le' : 'utf-16be', markLength: 0 };
  }
  // A stray zero in text is the mistake of one statement.
  if (even + odd <= head.length / 100 && !/[^\P{Cc}\0\s\x80-\x9f]/u.test(head)) return { markLength: 0 };
  throw new InputError(`${file} is a binary file, not SQL text`, 'give a plain SQL file, such as pg_dump writes');
}
