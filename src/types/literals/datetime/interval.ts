import { INTERVAL_FIELDS } from '../../../catalog/typed/type.js';
import * as flaws from '../flaws.js';
import type { Reader } from '../reader.js';
import { attempt, reject } from '../rejection.js';
import { Duration, fitted, type Unit } from './duration.js';
import { clockMicros, type Field, readClock, readFraction, splitFields } from './fields.js';
import { readIsoInterval } from './iso-interval.js';
import { bySpelling, keywords } from './words.js';

const ROOM = 256;
/** PostgreSQL compares no more letters of a unit. */
const SIGNIFICANT_LETTERS = 10;
const SPELLINGS: Readonly<Record<Unit, string>> = {
  microsecond: 'us usec usecs usecond useconds microsecon',
  millisecond: 'ms msec msecs msecond mseconds millisecon',
  second: 's sec secs second seconds',
  minute: 'm min mins minute minutes mm',
  hour: 'h hr hrs hour hours',
  day: 'd day days',
  week: 'w week weeks',
  month: 'mon mons month months',
  year: 'y yr yrs year years',
  decade: 'dec decs decade decades',
  century: 'c cent century centuries',
  millennium: 'mil mils millennium millennia',
};
const SECOND_PARTS: readonly Unit[] = ['second', 'millisecond', 'microsecond'];

let units: Map<string, Unit> | undefined;

export const readInterval: Reader = (text, type, context) => {
  const [fieldsIndex = 0, precision = -1] = type.mods ?? [];
  const declared = INTERVAL_FIELDS[fieldsIndex] ?? '';
  const standard = context.setting('intervalstyle')?.toLowerCase() === 'sql_standard';
  const duration = attempt(
    () => readFields(splitFields(text, ROOM), declared, standard),
    (flaw) => {
      if (flaw.condition) reject({ ...flaw, condition: 'interval_field_overflow' });
      return text.startsWith('P') ? readIsoInterval(text) : reject(flaw);
    },
  );
  if (typeof duration === 'number') return duration;
  const length = duration.length();
  if (precision >= 0) duration.checkRounding(precision);
  return length;
};

/** Gives a number for the infinities. */
function readFields(fields: readonly Field[], declared: string, standard: boolean): Duration | number {
  const last = fields.at(-1)?.text ?? reject();
  if (/^[+-]?infinity$/.test(last) && fields.slice(0, -1).every(isFiller)) {
    return last.startsWith('-') ? Number.NEGATIVE_INFINITY : Number.POSITIVE_INFINITY;
  }
  // In the standard's style, a lone leading minus covers all fields.
  const signs = fields.map(({ text }) => /^[+-]/.exec(text)?.[0] ?? ' ').join('');
  const reader = new IntervalReader(declared, standard && signs.trimEnd() === '-');
  const ago = last === 'ago';
  if (ago) reader.unit = undefined;
  // A unit follows its number, so the fields are read from the right.
  for (const field of fields.slice(0, ago ? -1 : undefined).reverse()) reader.read(field);
  const duration = reader.finish();
  if (ago) duration.negate();
  return duration;
}

function isFiller({ text }: Field): boolean {
  return keywords().get(text) === 'filler';
}

class IntervalReader {
  /** The unit of the next number to the left. */
  unit: Unit | undefined;
  private readonly duration = new Duration();
  private readonly given = new Set<Unit>();
  /** A unit's word that still lacks its number. */
  private waiting: string | undefined;

  constructor(
    private readonly declared: string,
    private readonly allNegative: boolean,
  ) {
    this.unit = (declared.split(' ').at(-1) || 'second') as Unit;
  }

  read(field: Field): void {
    const { shape, text } = field;
    if (shape === 'word') {
      if (this.waiting) reject(flaws.unitWithoutNumber(this.waiting));
      if (!isFiller(field)) this.unitWord(text);
      return;
    }
    if (shape === 'clock') this.clock(text, this.clockLength(text));
    else if (shape === 'signed' && text.includes(':')) {
      const length = attempt(
        () => this.clockLength(text.slice(1)),
        () => reject(flaws.misplaced(text)),
      );
      this.clock(text, length);
    } else this.number(text);
    this.waiting = undefined;
  }

  finish(): Duration {
    if (this.waiting) reject(flaws.unitWithoutNumber(this.waiting));
    return this.given.size > 0 ? this.duration : reject();
  }

  private unitWord(word: string): void {
    units ??= bySpelling(SPELLINGS);
    const known = units.get(word.slice(0, SIGNIFICANT_LETTERS));
    this.unit =
      known ??
      reject(
        flaws.unknownWord(
          word,
          Object.keys(SPELLINGS).flatMap((unit) => [unit, `${unit}s`]),
        ),
      );
    this.waiting = word;
  }

  private clockLength(text: string): bigint {
    return fitted(clockMicros(readClock(text, this.declared === 'minute to second')), 64);
  }

  private clock(text: string, length: bigint): void {
    this.duration.setMicros(this.allNegative || text.startsWith('-') ? -length : length);
    this.claim(text, ['hour', 'minute', ...SECOND_PARTS]);
    this.unit = 'day';
  }

  /** A number of the current unit, or years and months as in 1-6. */
  private number(text: string): void {
    const [, sign, digits = '', rest = ''] = /^([+-]?)(\d*)(.*)$/.exec(text) ?? [];
    const direction = sign === '-' ? -1n : 1n;
    let whole = fitted(direction * BigInt(digits), 64);
    let fraction = 0;
    if (rest.startsWith('-')) {
      const [, months = '', junk] = /^-(-?\d+|)(.*)$/.exec(rest) ?? [];
      if (Number(months) < 0 || Number(months) > 11) reject(flaws.noSuchField('month', months));
      if (junk) reject(flaws.misplaced(text));
      whole = fitted(whole * 12n + direction * BigInt(months), 64);
      this.unit = 'month';
    } else if (rest) fraction = Number(direction) * readFraction(rest);
    if (this.allNegative && direction > 0n) [whole, fraction] = [-whole, -fraction];
    const unit = this.unit ?? reject(flaws.expected('a unit', 'ago'));
    this.duration.add(unit, whole, fraction);
    this.claim(text, unit === 'second' && fraction !== 0 ? SECOND_PARTS : [unit]);
    if (unit === 'hour') this.unit = 'day';
  }

  private claim(text: string, claimed: readonly Unit[]): void {
    if (claimed.some((unit) => this.given.has(unit))) reject(flaws.repeated(text));
    for (const unit of claimed) this.given.add(unit);
  }
}
