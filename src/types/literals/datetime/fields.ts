import * as flaws from '../flaws.js';
import { reject } from '../rejection.js';
import { Scanner } from '../scanner.js';
import { isKeyword } from './words.js';

/**
 * A piece of a date, time or interval, in lower case, sorted by its shape alone:
 * `number` 1999 or 19.5; `clock` 04:05:06; `compound` 1999-01-08, jan-08-1999 or europe/rome; `signed` -08:00;
 * `word` january or -infinity.
 */
export interface Field {
  readonly shape: 'number' | 'clock' | 'compound' | 'signed' | 'word';
  readonly text: string;
}

const MOST_FIELDS = 25;
/** Space, and the punctuation that starts no field. */
const FILLER = /[\t-\r -*,/:-@[-`{-~]*/y;
const DIGIT_SHAPES: readonly (readonly [Field['shape'], RegExp])[] = [
  ['clock', /\d+:[\d:.]*/y],
  ['compound', /\d+(?:-\d+(?:-[\d-]*)?|\/\d+(?:\/[\d/]*)?|\.\d+\.[\d.]*)/y],
  ['number', /\d+\.\d+|\.\d*/y],
  ['compound', /\d+(?:-[a-z\d-]*|\/[a-z\d/]*|\.[a-z\d.]*)/y],
  ['number', /\d+/y],
];

/** `room` is how many characters PostgreSQL has for the fields, with one more for each field. */
export function splitFields(text: string, room: number): Field[] {
  const scanner = new Scanner(text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase()));
  const fields: Field[] = [];
  let used = 0;
  for (scanner.match(FILLER); !scanner.done; scanner.match(FILLER)) {
    const field = scanField(scanner);
    used += field.text.length + 1;
    if (fields.push(field) > MOST_FIELDS || used > room) reject();
  }
  return fields;
}

function scanField(scanner: Scanner): Field {
  for (const [shape, pattern] of DIGIT_SHAPES) {
    const text = scanner.match(pattern);
    if (text) return { shape, text };
  }
  const word = scanner.match(/[a-z]+/y);
  if (word) {
    // A keyword ends at a digit, as in j2451187; another word goes on, as in the zone est5edt.
    const goesOn = scanner.sees(/[-/.]/y) || (scanner.sees(/[+\d]/y) && !isKeyword(word));
    return goesOn ? { shape: 'compound', text: word + scanner.match(/[\w+\-/.:]+/y) } : { shape: 'word', text: word };
  }
  const sign = scanner.match(/[+-]/y) ?? reject(flaws.misplaced(scanner.rest));
  const digits = scanner.skipSpace().match(/\d[\d:.-]*/y);
  if (digits) return { shape: 'signed', text: sign + digits };
  return { shape: 'word', text: sign + (scanner.match(/[a-z]+/y) ?? scanner.stuck('a number')) };
}

export const LARGEST_INT = 2 ** 31 - 1;

/** The value of a fraction such as `.25`; a lone point is zero. */
export function readFraction(text: string): number {
  return /^\.\d*$/.test(text) ? Number(`0${text}`) : reject(flaws.misplaced(text));
}

export interface Clock {
  readonly hours: bigint;
  readonly minutes: number;
  readonly seconds: number;
  readonly micros: number;
}

/** Reads h:m, h:m:s with any fraction, or m:s with a fraction. With `minutesFirst`, two numbers are m:s. */
export function readClock(text: string, minutesFirst = false): Clock {
  const [, first = '', second = '', third, rest = ''] = /^(\d+):(-?\d+|)(?::(-?\d+|))?(.*)$/.exec(text) ?? reject();
  if (BigInt(first) >> 63n || Math.max(Number(second), Number(third ?? 0)) > LARGEST_INT)
    reject(flaws.beyondCalendar());
  const micros = rest ? Math.round(readFraction(rest) * 1e6) : 0;
  const shifted = third === undefined && (rest !== '' || minutesFirst);
  const [minutes = 0, seconds = 0] = (shifted ? [first, second] : [second, third ?? 0]).map(Number);
  if (minutes < 0 || minutes > 59) reject(flaws.noSuchField('minute', minutes));
  if (seconds < 0 || seconds > 60) reject(flaws.noSuchField('second', seconds));
  return { hours: shifted ? 0n : BigInt(first), minutes, seconds, micros };
}

export function clockMicros({ hours, minutes, seconds, micros }: Clock): bigint {
  return hours * 3_600_000_000n + BigInt((minutes * 60 + seconds) * 1e6 + micros);
}
