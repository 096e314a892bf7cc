import type { Span } from '../../diagnostics/span.js';

const NO_CHILDREN: Cst[] = [];

/**
 * A node of the concrete tree, without commas, dots and comments. The `type` of a keyword is the word in capitals, that
 * of punctuation is itself, and that of any other node is its rule's name.
 */
export class Cst {
  constructor(
    readonly type: string,
    readonly start: number,
    readonly end: number,
    readonly children: Cst[] = NO_CHILDREN,
  ) {}

  get span(): Span {
    return { start: this.start, end: this.end };
  }

  get isKeyword(): boolean {
    const initial = this.type.charCodeAt(0);
    return initial >= 65 && initial <= 90;
  }

  /** The child at a place that the grammar guarantees. Negative places count from the end. */
  at(index: number): Cst {
    return this.children[index < 0 ? this.children.length + index : index] ?? this.lacks(`child ${index}`);
  }

  find(type: string): Cst | undefined {
    const { children } = this;
    for (let index = 0; index < children.length; index++) if (children[index]?.type === type) return children[index];
    return undefined;
  }

  /** The first child of a type that the grammar guarantees. */
  get(type: string): Cst {
    return this.find(type) ?? this.lacks(type);
  }

  has(type: string): boolean {
    return this.find(type) !== undefined;
  }

  all(type: string): Cst[] {
    return this.children.filter((child) => child.type === type);
  }

  /** The child that follows the first one of a type. */
  after(type: string): Cst | undefined {
    const index = this.children.findIndex((child) => child.type === type);
    return index < 0 ? undefined : this.children[index + 1];
  }

  /** The first child of a type, converted, if there is one. */
  map<T>(type: string, convert: (child: Cst) => T): T | undefined {
    const child = this.find(type);
    return child && convert(child);
  }

  /** The run of keywords from a child on, in lower case with spaces. The grammar guarantees that it is a `T`. */
  words<T extends string = string>(from = 0): T {
    let words = '';
    for (let index = from; this.children[index]?.isKeyword; index++) words += ` ${this.at(index).type}`;
    return words.slice(1).toLowerCase() as T;
  }

  /** The first of these keywords that is among the children, as given. */
  keyword<const T extends string>(...words: T[]): T | undefined {
    return words.find((word) => this.has(word.toUpperCase()));
  }

  /** This node and all below it, in the order of the text. */
  *descendants(): Generator<Cst> {
    const pending: Cst[] = [this];
    for (let node = pending.pop(); node; node = pending.pop()) {
      yield node;
      for (let index = node.children.length - 1; index >= 0; index--) pending.push(node.at(index));
    }
  }

  /** A copy with other children, for lowering a dialect's node as the one that it resembles. */
  with(children: Cst[]): Cst {
    return new Cst(this.type, this.start, this.end, children);
  }

  without(...types: string[]): Cst {
    return this.with(this.children.filter((child) => !types.includes(child.type)));
  }

  private lacks(what: string): never {
    throw new Error(`the grammar gave a ${this.type} without ${what}`);
  }
}

export function spanning(first: Span, last: Span): Span {
  return { start: first.start, end: last.end };
}
