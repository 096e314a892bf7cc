import * as flaws from '../flaws.js';
import { reject } from '../rejection.js';
import { DAY_MICROS } from './calendar.js';

type Store = 'years' | 'months' | 'days' | 'micros';

/** Where each unit is kept, and how many of that store it is. */
const UNITS = {
  microsecond: ['micros', 1],
  millisecond: ['micros', 1e3],
  second: ['micros', 1e6],
  minute: ['micros', 60e6],
  hour: ['micros', 3600e6],
  day: ['days', 1],
  week: ['days', 7],
  month: ['months', 1],
  year: ['years', 1],
  decade: ['years', 10],
  century: ['years', 100],
  millennium: ['years', 1000],
} as const satisfies Record<string, readonly [Store, number]>;

export type Unit = keyof typeof UNITS;

/** Rejects a number that does not fit in so many bits. */
export function fitted(value: bigint, bits: 32 | 64): bigint {
  return BigInt.asIntN(bits, value) === value ? value : reject(flaws.intervalOverflow());
}

function roundHalfEven(value: number): number {
  return Math.abs(value % 1) === 0.5 ? 2 * Math.round(value / 2) : Math.round(value);
}

/** An interval as it is summed up. Each store overflows on its own. */
export class Duration {
  private readonly stores: Record<Store, bigint> = { years: 0n, months: 0n, days: 0n, micros: 0n };

  /** A fraction spills into the smaller stores: that of a year into months, and that of a month into days. */
  add(unit: Unit, whole: bigint, fraction = 0): void {
    const [store, size] = UNITS[unit];
    this.addTo(store, whole * BigInt(size));
    if (store === 'years') this.addTo('months', BigInt(roundHalfEven(fraction * size * 12)));
    else if (store === 'micros') this.addMicros(fraction * size);
    else {
      const days = fraction * (store === 'months' ? 30 : size);
      this.addTo('days', BigInt(Math.trunc(days)));
      this.addMicros((days % 1) * Number(DAY_MICROS));
    }
  }

  /** A time such as 1:30 takes the place of any fraction of a day read before it. */
  setMicros(micros: bigint): void {
    this.stores.micros = fitted(micros, 64);
  }

  negate(): void {
    for (const store of Object.keys(this.stores) as Store[]) {
      this.stores[store] = fitted(-this.stores[store], store === 'micros' ? 64 : 32);
    }
  }

  /** In microseconds, with months of 30 days, as intervals are ordered. */
  length(): bigint {
    const { years, months, days, micros } = this.stores;
    const allMonths = years * 12n + months;
    if (BigInt.asIntN(32, allMonths) !== allMonths) reject(flaws.beyondCalendar());
    return (allMonths * 30n + days) * DAY_MICROS + micros;
  }

  /** Rejects a time that rounding to so many digits of a second would push out of range. */
  checkRounding(precision: number): void {
    const half = 10n ** BigInt(Math.max(0, 6 - precision)) / 2n;
    const { micros } = this.stores;
    const pushed = micros < 0n ? micros - half : micros + half;
    if (BigInt.asIntN(64, pushed) !== pushed) reject(flaws.beyondCalendar());
  }

  private addMicros(micros: number): void {
    this.addTo('micros', BigInt(Math.trunc(micros) + roundHalfEven(micros % 1)));
  }

  private addTo(store: Store, amount: bigint): void {
    const bits = store === 'micros' ? 64 : 32;
    this.stores[store] = fitted(this.stores[store] + fitted(amount, bits), bits);
  }
}
