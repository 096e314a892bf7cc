import type { Motion } from './motions.js';

export interface Draft {
  readonly text: string;
  readonly cursor: number;
}

type Action = 'type' | 'kill' | 'other';

const UNDO_DEPTH = 200;

/** The text being edited, with its cursor, what was last killed, and the steps to undo. */
export class EditBuffer implements Draft {
  text = '';
  cursor = 0;
  private killed = '';
  private past: Draft[] = [];
  /** Typing a word is one step to undo, and kills in a row are yanked as one. */
  private last: Action = 'other';

  get draft(): Draft {
    return { text: this.text, cursor: this.cursor };
  }

  /** Starts on a new text, with nothing to undo. */
  load(text: string, cursor = text.length): void {
    this.text = text;
    this.cursor = cursor;
    this.past = [];
    this.last = 'other';
  }

  moveTo(offset: number): void {
    this.cursor = offset;
    this.last = 'other';
  }

  move(motion: Motion): void {
    this.moveTo(motion(this.text, this.cursor));
  }

  /** Leaves the cursor after the new text. */
  replace(start: number, end: number, text: string, action: Action = 'other'): void {
    if (start === end && text === '') return;
    if (action !== 'type' || this.last !== 'type') this.past = [...this.past.slice(1 - UNDO_DEPTH), this.draft];
    this.text = this.text.slice(0, start) + text + this.text.slice(end);
    this.cursor = start + text.length;
    this.last = action;
  }

  insert(text: string): void {
    this.replace(this.cursor, this.cursor, text);
  }

  type(text: string): void {
    if (/^\s/.test(text)) this.last = 'other';
    this.replace(this.cursor, this.cursor, text, 'type');
  }

  /** Replaces the text between the cursor and where `motion` leads. */
  change(motion: Motion, rewrite: (text: string) => string, action: Action = 'other'): void {
    const to = motion(this.text, this.cursor);
    const [start, end] = [Math.min(to, this.cursor), Math.max(to, this.cursor)];
    this.replace(start, end, rewrite(this.text.slice(start, end)), action);
  }

  delete(motion: Motion): void {
    this.change(motion, () => '');
  }

  kill(motion: Motion): void {
    const kept = this.last === 'kill' ? this.killed : '';
    const backward = motion(this.text, this.cursor) < this.cursor;
    const keep = (text: string): string => {
      if (text) this.killed = backward ? text + kept : kept + text;
      return '';
    };
    this.change(motion, keep, 'kill');
  }

  yank(): void {
    this.insert(this.killed);
  }

  undo(): void {
    const before = this.past.pop();
    if (!before) return;
    this.text = before.text;
    this.moveTo(before.cursor);
  }
}
