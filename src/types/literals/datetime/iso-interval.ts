import * as flaws from '../flaws.js';
import { scanFloat } from '../numbers.js';
import { attempt, reject } from '../rejection.js';
import { Scanner } from '../scanner.js';
import { Duration, type Unit } from './duration.js';

/** The date half or the time half of an ISO 8601 duration. */
interface Half {
  readonly letters: Readonly<Record<string, Unit>>;
  /** The units of the forms without letters: 0001-02-03 and 00010203, or 04:05:06 and 040506. */
  readonly units: readonly [Unit, Unit, Unit];
  readonly separator: string;
  readonly packedWidth: number;
  readonly end: RegExp;
}

const DATE_HALF: Half = {
  letters: { Y: 'year', M: 'month', W: 'week', D: 'day' },
  units: ['year', 'month', 'day'],
  separator: '-',
  packedWidth: 8,
  end: /T|$/y,
};
const TIME_HALF: Half = {
  letters: { H: 'hour', M: 'minute', S: 'second' },
  units: ['hour', 'minute', 'second'],
  separator: ':',
  packedWidth: 6,
  end: /$/y,
};

export function readIsoInterval(text: string): Duration {
  const scanner = new Scanner(text).expect('P');
  if (scanner.done) scanner.stuck('a number');
  const duration = new Duration();
  scanHalf(scanner, DATE_HALF, duration);
  while (scanner.take('T')) scanHalf(scanner, TIME_HALF, duration);
  return duration;
}

function scanHalf(scanner: Scanner, half: Half, duration: Duration): void {
  const add = (unit: Unit, value: number): void => duration.add(unit, BigInt(Math.trunc(value)), value % 1);
  const atEnd = (): boolean => scanner.sees(half.end) !== undefined;
  for (let isFirst = true; !scanner.done && scanner.peek() !== 'T'; isFirst = false) {
    const width = scanner.sees(/-?\d*/y)?.replace('-', '').length;
    const value = scanAmount(scanner);
    const unit = half.letters[scanner.peek()];
    if (unit) {
      scanner.at++;
      add(unit, value);
      continue;
    }
    if (!isFirst || !(atEnd() || scanner.peek() === half.separator)) scanner.stuck('the letter of a unit');
    const [large, middle, small] = half.units;
    if (atEnd() && width === half.packedWidth) {
      add(large, Math.trunc(value / 1e4));
      add(middle, Math.trunc(value / 100) % 100);
      add(small, value % 100);
      return;
    }
    add(large, value);
    for (const next of [middle, small]) if (!atEnd()) add(next, scanAmount(scanner.expect(half.separator)));
    if (!atEnd()) reject(flaws.leftOver(scanner.rest));
  }
}

function scanAmount(scanner: Scanner): number {
  if (!scanner.sees(/[\d.-]/y)) scanner.stuck('a number');
  const value = attempt(
    () => scanFloat(scanner),
    () => reject(),
  );
  return Math.abs(value) <= 1e15 ? value : reject(flaws.intervalOverflow());
}
