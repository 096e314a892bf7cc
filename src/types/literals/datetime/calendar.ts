export const DAY_MICROS = 86_400_000_000n;
export const UNIX_EPOCH_DAY = 2_440_588;
/** The Gregorian calendar repeats after 400 years, which lets `Date` serve for years beyond its range. */
const CYCLE_DAYS = 146_097;

/** The Julian day number of a date in the proleptic Gregorian calendar, whose year 0 is 1 BC. */
export function julianDay(year: number, month: number, day: number): number {
  const cycles = Math.floor((year - 2000) / 400);
  return UNIX_EPOCH_DAY + cycles * CYCLE_DAYS + Date.UTC(year - cycles * 400, month - 1, day) / 86_400_000;
}

export function daysInMonth(year: number, month: number): number {
  return julianDay(year, month + 1, 1) - julianDay(year, month, 1);
}
