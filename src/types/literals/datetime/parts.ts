import * as flaws from '../flaws.js';
import { reject } from '../rejection.js';
import { DAY_MICROS, daysInMonth, julianDay } from './calendar.js';
import { type Clock, clockMicros, LARGEST_INT, readFraction } from './fields.js';
import { keywords, monthNumber } from './words.js';
import type { Zone } from './zones.js';

/** Each of these may be given once. */
export type Slot = 'year' | 'month' | 'day' | 'time' | 'zone' | 'weekday' | 'meridiem' | 'era' | 'dst';
export type DateOrder = 'MDY' | 'DMY' | 'YMD';

export const DATE_SLOTS: readonly Slot[] = ['year', 'month', 'day'];
const MIDNIGHT: Clock = { hours: 0n, minutes: 0, seconds: 0, micros: 0 };

/** The parts of a date and time, gathered field by field. What a number means depends on what is already there. */
export class Parts {
  clock = MIDNIGHT;
  zone: Zone | undefined;
  meridiem: string | undefined;
  era: string | undefined;
  /** The Julian day, when the date is not given by year, month and day. */
  wholeDay: number | undefined;
  /** The field being read, for messages. */
  current = '';
  private readonly filled = new Set<Slot>();
  private readonly date = { year: 0, month: 0, day: 0 };
  private dayOfYear: number | undefined;
  private shortYear = false;
  private namedMonth = false;

  constructor(private readonly order: DateOrder) {}

  has(...slots: readonly Slot[]): boolean {
    return slots.every((slot) => this.filled.has(slot));
  }

  get hasDate(): boolean {
    return this.has(...DATE_SLOTS);
  }

  get hasSomeDate(): boolean {
    return DATE_SLOTS.some((slot) => this.filled.has(slot));
  }

  fill(...slots: readonly Slot[]): void {
    for (const slot of slots) {
      if (this.filled.has(slot)) reject(flaws.repeated(this.current));
      this.filled.add(slot);
    }
  }

  setClock(clock: Clock): void {
    this.fill('time');
    this.clock = clock;
  }

  setZone(zone: Zone): void {
    this.fill('zone');
    this.zone = zone;
  }

  /** A month's name on its own. A number that was taken for the month turns out to be the day. */
  addMonthName(word: string): void {
    const { month } = this.date;
    if (this.has('month') && !this.namedMonth && !this.has('day') && month >= 1 && month <= 31) this.set('day', month);
    else this.fill('month');
    this.date.month = monthNumber(word);
    this.namedMonth = true;
  }

  /** A whole date with separators, such as 1999-01-08, 8/jan/99 or 1999.008. */
  addDate(text: string): void {
    // Whatever follows a run of digits or letters is its separator, even a letter or a digit.
    const runs = [...text.matchAll(/(\d+|[a-z]+).?|[^a-z\d]+$/g)].map(([, run]) => run ?? reject());
    const words = runs.filter((run) => run >= 'a');
    for (const word of words) {
      if (keywords().get(word) !== 'month') reject(flaws.misplaced(word));
      this.set('month', monthNumber(word));
    }
    for (const run of runs) if (run < 'a') this.addNumber(run, words.length > 0);
    if (!this.hasDate) reject(flaws.because('incompleteDate'));
    // Only a zone may come before such a date.
    if ([...this.filled].some((slot) => slot !== 'zone' && !DATE_SLOTS.includes(slot))) reject(flaws.misplaced(text));
  }

  /** A number that is the next part of the date, or the time once the date is complete. */
  addNumber(text: string, namedMonth = this.namedMonth): void {
    const value = readInteger(text);
    if (text.includes('.')) this.clock = { ...this.clock, micros: fractionMicros(text) };
    const [year, month, day] = DATE_SLOTS.map((slot) => this.has(slot));
    const yearFirst = text.length >= 3 || this.order === 'YMD';
    if (year && month && day) this.addTimeDigits(text);
    else if (year && !month && !day && text.length === 3 && value >= 1 && value <= 366) {
      this.fill('month', 'day');
      this.dayOfYear = value;
    } else if (year && month && namedMonth && this.shortYear && text.length >= 3) {
      // In Jan 8 1999 under YMD, the 8 was taken for the year.
      this.set('day', this.date.year);
      this.date.year = value;
      this.shortYear = false;
    } else if (year && month) this.set('day', value);
    else if (year || (day && !month)) this.set('month', value);
    else if (day || (yearFirst && (!month || namedMonth))) {
      this.set('year', value);
      this.shortYear = text.length <= 2;
    } else this.set(month || this.order === 'DMY' ? 'day' : 'month', value);
  }

  /** Digits that run together: yyyymmdd or yymmdd while the date is incomplete, and otherwise a time. */
  addDigits(text: string): void {
    if (this.hasDate || !/^\d{6,}$/.test(text)) {
      this.addTimeDigits(text);
      return;
    }
    // PostgreSQL keeps the low 32 bits of a year that is too long.
    const year = BigInt(text.slice(0, -4));
    this.set('year', year >> 63n ? -1 : Number(BigInt.asIntN(32, year)));
    this.set('month', Number(text.slice(-4, -2)));
    this.set('day', Number(text.slice(-2)));
    this.shortYear = text.length === 6;
  }

  /** hhmmss or hhmm, with any fraction of a second. */
  addTimeDigits(text: string): void {
    const [, hours = '', minutes, seconds = 0, fraction] =
      /^(\d\d)(\d\d)(\d\d)?(\.\d*)?$/.exec(text) ?? reject(flaws.misplaced(text));
    const micros = fraction ? fractionMicros(text) : this.clock.micros;
    this.setClock({ hours: BigInt(hours), minutes: Number(minutes), seconds: Number(seconds), micros });
  }

  /** Checks the parts of the date that were given, and gives the Julian day if all were. */
  resolveDate(): number | undefined {
    if (this.wholeDay !== undefined) return this.wholeDay;
    const { month, day } = this.date;
    const year = this.has('year') ? this.fullYear() : 0;
    if (this.dayOfYear !== undefined) return julianDay(year, 1, this.dayOfYear);
    const order = this.date.year > 31 && !this.yearCameLast ? undefined : this.order;
    if (this.has('month') && (month < 1 || month > 12)) reject(flaws.noSuchField('month', month, order));
    if (this.has('day') && (day < 1 || day > 31)) reject(flaws.noSuchField('day', day, order));
    if (!this.hasDate) return undefined;
    if (day > daysInMonth(year, month)) reject(flaws.shortMonth(daysInMonth(year, month)));
    return julianDay(year, month, day);
  }

  /** The clock on 24 hours, after any AM or PM. */
  resolveClock(): Clock {
    const { hours } = this.clock;
    if (!this.meridiem) return this.clock;
    if (hours > 12n) reject(flaws.noSuchField('hour', `${hours} ${this.meridiem.toUpperCase()}`));
    return { ...this.clock, hours: (hours % 12n) + (this.meridiem === 'pm' ? 12n : 0n) };
  }

  private get yearCameLast(): boolean {
    return [...this.filled].findLast((slot) => DATE_SLOTS.includes(slot)) === 'year';
  }

  private fullYear(): number {
    const { year } = this.date;
    if (this.shortYear && this.era !== 'bc') return year + (year < 70 ? 2000 : 1900);
    if (year <= 0) reject(flaws.noSuchField('year', year));
    return this.era === 'bc' ? 1 - year : year;
  }

  private set(slot: 'year' | 'month' | 'day', value: number): void {
    this.fill(slot);
    this.date[slot] = value;
  }
}

/** The digits that a field starts with. */
export function readInteger(text: string): number {
  const value = Number(/^\d+/.exec(text)?.[0] ?? reject(flaws.misplaced(text)));
  return value > LARGEST_INT ? reject(flaws.beyondCalendar()) : value;
}

function fractionMicros(text: string): number {
  return Math.round(readFraction(text.slice(text.indexOf('.'))) * 1e6);
}

/** Rejects a time of day past 24:00:00. */
export function checkTimeOfDay(clock: Clock): Clock {
  if (clock.minutes > 59) reject(flaws.noSuchField('minute', clock.minutes));
  if (clock.seconds > 60) reject(flaws.noSuchField('second', clock.seconds));
  return clockMicros(clock) > DAY_MICROS ? reject(flaws.because('pastMidnight')) : clock;
}
