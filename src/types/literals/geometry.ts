import * as flaws from './flaws.js';
import { scanFloat } from './numbers.js';
import { reject } from './rejection.js';
import { Scanner } from './scanner.js';

type Point = readonly [x: number, y: number];

/** Coordinates closer than this count as equal. */
const TOLERANCE = 1e-6;

export function readPoint(text: string): undefined {
  const scanner = new Scanner(text);
  scanPoint(scanner);
  scanner.finish();
}

export function readBox(text: string): undefined {
  readPoints(text, 2, false);
}

export function readSegment(text: string): undefined {
  readPoints(text, 2, true);
}

export function readPolygon(text: string): undefined {
  readPoints(text, countPoints(text), false);
}

export function readPath(text: string): undefined {
  const count = countPoints(text);
  const scanner = new Scanner(text).skipSpace();
  const wrapped = scanner.at === text.lastIndexOf('(') && scanner.take('(');
  scanPoints(scanner, count, true);
  if (wrapped) scanner.expect(')');
  scanner.finish();
}

export function readLine(text: string): undefined {
  const scanner = new Scanner(text).skipSpace();
  if (!scanner.take('{')) {
    const [from, to] = readPoints(text, 2, true);
    if (from && to && isSamePoint(from, to)) reject(flaws.because('samePoints'));
    return;
  }
  const a = scanCoordinate(scanner);
  const b = scanCoordinate(scanner.expect(','));
  scanCoordinate(scanner.expect(','));
  scanner.expect('}').finish();
  if (Math.abs(a) <= TOLERANCE && Math.abs(b) <= TOLERANCE) reject(flaws.because('flatLine'));
}

export function readCircle(text: string): undefined {
  const scanner = new Scanner(text).skipSpace();
  const wrapped = scanner.match(/<|\((?=[ \t-\r]*\()/y);
  scanPoint(scanner);
  scanner.take(',');
  if (scanCoordinate(scanner) < 0) reject(flaws.because('negativeRadius'));
  if (wrapped && !scanner.take(')')) scanner.expect('>');
  scanner.finish();
}

function isSamePoint(a: Point, b: Point): boolean {
  const tolerance = [...a, ...b].some(Number.isNaN) ? 0 : TOLERANCE;
  const near = (x: number, y: number): boolean => Object.is(x, y) || Math.abs(x - y) <= tolerance;
  return near(a[0], b[0]) && near(a[1], b[1]);
}

function countPoints(text: string): number {
  const coordinates = text.split(',').length;
  return coordinates % 2 === 0 ? coordinates / 2 : reject();
}

function readPoints(text: string, count: number, mayBeOpen: boolean): Point[] {
  const scanner = new Scanner(text);
  const points = scanPoints(scanner, count, mayBeOpen);
  scanner.finish();
  return points;
}

function scanPoints(scanner: Scanner, count: number, mayBeOpen: boolean): Point[] {
  const open = scanner.skipSpace().take('[');
  if (open && !mayBeOpen) reject(flaws.misplaced('['));
  // A parenthesis wraps the whole list, not its first point, if another follows at once or none follows at all.
  const wraps = scanner.sees(/\([ \t-\r]*\(/y) !== undefined || scanner.at === scanner.text.lastIndexOf('(');
  const closed = !open && wraps && scanner.take('(');
  const points: Point[] = [];
  while (points.length < count) {
    points.push(scanPoint(scanner));
    scanner.take(',');
  }
  if ((open || closed) && !scanner.take(')')) scanner.expect(open ? ']' : ')');
  if (open || closed) scanner.skipSpace();
  return points;
}

function scanPoint(scanner: Scanner): Point {
  const wrapped = scanner.skipSpace().take('(');
  const x = scanCoordinate(scanner);
  const y = scanCoordinate(scanner.expect(','));
  if (wrapped) scanner.expect(')').skipSpace();
  return [x, y];
}

function scanCoordinate(scanner: Scanner): number {
  const value = scanFloat(scanner);
  scanner.skipSpace();
  return value;
}
