import * as flaws from './flaws.js';
import type { PartReader } from './reader.js';
import { reject } from './rejection.js';
import { isSpace, Scanner } from './scanner.js';

const MOST_DIMENSIONS = 6;
const LARGEST_BOUND = 2 ** 31 - 1;

export function readArray(text: string, readElement: PartReader, delimiter: string): undefined {
  const scanner = new Scanner(text);
  const declared = scanDeclaredSizes(scanner);
  if (declared.length > 0) scanner.expect('=').skipSpace();
  new ArrayBody(scanner.expect('{'), readElement, delimiter, declared).level(1);
  scanner.finish();
}

/** The sizes that a prefix such as `[0:2][3]` gives. */
function scanDeclaredSizes(scanner: Scanner): number[] {
  const bound = (): number => {
    const value = Number(scanner.match(/[+-]?\d+/y) ?? scanner.stuck('a bound'));
    return value > LARGEST_BOUND || value < -LARGEST_BOUND - 1 ? reject(flaws.because('hugeArrayBound')) : value;
  };
  const sizes: number[] = [];
  while (scanner.skipSpace().take('[')) {
    if (sizes.length === MOST_DIMENSIONS) reject(flaws.because('tooManyDimensions'));
    const first = bound();
    const [lower, upper] = scanner.take(':') ? [first, bound()] : [1, first];
    scanner.expect(']');
    if (upper < lower) reject(flaws.because('reversedArrayBounds'));
    if (upper === LARGEST_BOUND || upper - lower >= LARGEST_BOUND) reject(flaws.because('hugeArrayBound'));
    sizes.push(upper - lower + 1);
  }
  return sizes;
}

class ArrayBody {
  /** By depth, from 0; each is fixed by the first sub-array that closes there. */
  private readonly sizes: number[];
  private dimensions: number;
  /** Whether the number of dimensions can still grow. */
  private growing: boolean;

  constructor(
    private readonly scanner: Scanner,
    private readonly readElement: PartReader,
    private readonly delimiter: string,
    private readonly declared: readonly number[],
  ) {
    this.sizes = [...declared];
    this.dimensions = declared.length;
    this.growing = declared.length === 0;
  }

  /** Reads from after an opening brace to its closing one. */
  level(depth: number): void {
    const { scanner } = this;
    if (depth > MOST_DIMENSIONS) reject(flaws.because('tooManyDimensions'));
    if (depth > this.dimensions && !this.growing) this.misshapen();
    this.dimensions = Math.max(this.dimensions, depth);
    let size = 0;
    if (!scanner.skipSpace().take('}')) {
      do {
        size++;
        if (scanner.skipSpace().take('{')) this.level(depth + 1);
        else this.element(depth);
      } while (scanner.skipSpace().take(this.delimiter));
      scanner.expect('}');
    }
    this.sizes[depth - 1] ??= size;
    if (this.sizes[depth - 1] !== size) this.misshapen();
  }

  private element(depth: number): void {
    this.readElement(this.scanner.take('"') ? this.quotedElement() : this.bareElement());
    this.growing = false;
    if (depth !== this.dimensions) this.misshapen();
  }

  private quotedElement(): string {
    const { scanner } = this;
    let element = '';
    while (!scanner.take('"')) element += scanner.take('\\') ? scanner.next('a character') : scanner.next('"');
    return scanner.skipSpace().peek() === '{' || this.atElementEnd() ? element : scanner.stuck('}');
  }

  private bareElement(): string | null {
    const { scanner } = this;
    let element = '';
    let lengthWithoutSpace = 0;
    let hasEscape = false;
    if (this.atElementEnd()) scanner.stuck('an element');
    while (!this.atElementEnd()) {
      if (scanner.peek() === '{' || scanner.peek() === '"') reject(flaws.misplaced(scanner.peek()));
      const escaped = scanner.take('\\');
      const character = scanner.next('}');
      element += character;
      if (escaped || !isSpace(character)) lengthWithoutSpace = element.length;
      hasEscape ||= escaped;
    }
    element = element.slice(0, lengthWithoutSpace);
    return !hasEscape && element.toLowerCase() === 'null' ? null : element;
  }

  private atElementEnd(): boolean {
    return this.scanner.peek() === this.delimiter || this.scanner.peek() === '}';
  }

  private misshapen(): never {
    reject(flaws.because(this.declared.length > 0 ? 'arrayBounds' : 'raggedArray'));
  }
}
