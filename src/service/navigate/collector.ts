import type { Catalog } from '../../catalog/catalog.js';
import type { Oid } from '../../catalog/typed/type.js';
import type { Context, Language } from '../../check/context.js';
import type { Environment } from '../../check/environment.js';
import { isPlaced, type Span } from '../../diagnostics/span.js';
import { attempt } from '../context.js';
import { isName, nameOf, type Word, wordsOf } from '../words.js';
import { type Mention, stored, type Target } from './mention.js';

export interface WrittenName extends Span {
  readonly name: string;
}

/** Gathers the mentions in one text: a statement, or a piece of SQL in a body. */
export class Collector {
  readonly catalog: Catalog;
  private words: readonly Word[] | undefined;

  constructor(
    readonly language: Language,
    readonly environment: Environment,
    readonly text: string,
    readonly mentions: Mention[] = [],
    /** From an offset of this text to one of the statement. */
    private readonly toStatement: (offset: number) => number = (offset) => offset,
  ) {
    this.catalog = environment.catalog;
  }

  /** A collector for text that lies inside this one. It adds to the same mentions. */
  inner(text: string, toOuter: (offset: number) => number, environment = this.environment): Collector {
    return new Collector(this.language, environment, text, this.mentions, (at) => this.toStatement(toOuter(at)));
  }

  /** A collector for the same text, with mentions of its own. */
  apart(mentions: Mention[], environment: Environment): Collector {
    const apart = new Collector(this.language, environment, this.text, mentions);
    apart.words = this.words;
    return apart;
  }

  inStatement({ start, end }: Span): Span {
    return { start: this.toStatement(start), end: this.toStatement(end) };
  }

  add(span: Span | undefined, target: Target | undefined): void {
    if (span && target && isPlaced(span)) this.mentions.push({ span: this.inStatement(span), target });
  }

  /** An object under a dotted name. An array type counts as its element, and a row type as its table. */
  addObject(span: Span, id: Oid | undefined): void {
    if (id) this.add(this.dottedName(span).at(-1), stored(this.principal(id)));
  }

  principal(id: Oid): Oid {
    const object = this.catalog.get(id);
    if (object?.kind === 'relation') return object.form === 'composite' ? object.rowType : id;
    if (object?.kind !== 'type') return id;
    if (object.form === 'array' && object.element) return this.principal(object.element);
    return object.relation && this.catalog.relation(object.relation).form !== 'composite' ? object.relation : id;
  }

  /** The column that a table or a composite type has under a name. */
  columnNamed(id: Oid | undefined, name: string): Target | undefined {
    const object = this.catalog.get(id ?? 0);
    const relation = object?.kind === 'type' ? this.catalog.get(object.relation ?? 0) : object;
    const column = relation?.kind === 'relation' ? relation.columns.find((each) => each.name === name) : undefined;
    return relation && column && stored(relation.id, column.number);
  }

  /** The parts of the dotted name with which a span begins. */
  dottedName(span: Span): WrittenName[] {
    const words = this.wordsIn(span);
    const parts: WrittenName[] = [];
    let at = words.findIndex(({ text, keyword }) => text !== '(' && keyword !== 'only' && keyword !== 'setof');
    for (let word = words[at]; isName(word); at += 2, word = words[at]) {
      parts.push({ start: word.start, end: word.end, name: nameOf(word, this.language.parser.rules) });
      if (words[at + 1]?.text !== '.') break;
    }
    return parts;
  }

  wordsIn({ start, end }: Span): readonly Word[] {
    this.words ??= wordsOf(this.text, this.language.parser.rules);
    return start < 0 ? [] : this.words.slice(firstFrom(this.words, start), firstFrom(this.words, end));
  }

  /** The checker's answer, or undefined if it refuses. What has a mistake merely has fewer mentions. */
  attempt<Value>(check: (cx: Context) => Value): Value | undefined {
    return attempt(this, this.text, check);
  }
}

function firstFrom(words: readonly Word[], offset: number): number {
  let [low, high] = [0, words.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((words[middle]?.start ?? offset) < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}
