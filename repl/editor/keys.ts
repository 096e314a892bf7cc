/** `text` was typed and `paste` pasted. A `key` is named like `enter`, `ctrl-a`, `alt-left` or `shift-tab`. */
export type Input =
  { readonly kind: 'text' | 'paste'; readonly text: string } | { readonly kind: 'key'; readonly name: string };

const ESC = '\x1b';
const PASTE_START = `${ESC}[200~`;
const PASTE_END = `${ESC}[201~`;

const CONTROL_KEYS: Readonly<Record<number, string>> = {
  0: 'ctrl-space',
  8: 'backspace',
  9: 'tab',
  10: 'enter',
  13: 'enter',
  27: 'escape',
  31: 'ctrl-_',
  127: 'backspace',
};

/** By a sequence's last letter, or by its number when it ends in a tilde. */
const SEQUENCE_KEYS: Readonly<Record<string, string>> = {
  A: 'up',
  B: 'down',
  C: 'right',
  D: 'left',
  F: 'end',
  H: 'home',
  M: 'enter',
  P: 'f1',
  Z: 'shift-tab',
  1: 'home',
  3: 'delete',
  4: 'end',
  5: 'pageup',
  6: 'pagedown',
  7: 'home',
  8: 'end',
  11: 'f1',
};

/** What follows the escape character in a key's sequence. The last letter is missing when it is cut short. */
const SEQUENCE = /[[O]([0-?]*)[ -/]*([@-~])?/y;
const PRINTABLE = /\P{Cc}+/uy;

/** Turns what a terminal sends into keys and text, wherever its chunks happen to be cut. */
export class KeyDecoder {
  private held = '';
  private pasted: string | undefined;

  /** An escape character is held, which is the Escape key unless more follows soon. */
  get undecided(): boolean {
    return this.held !== '' && this.pasted === undefined;
  }

  push(chunk: string): Input[] {
    const data = this.held + chunk;
    this.held = '';
    // Lines that come in one piece are a paste that the terminal did not mark, so their tabs ask for no completion.
    const tabsAreText = /[\r\n][^\r\n]/.test(data) && !data.includes(ESC);
    const inputs: Input[] = [];
    let at = 0;
    while (at < data.length) {
      if (this.pasted !== undefined) at = this.readPaste(data, at, inputs);
      else if (data[at] === ESC) at = this.readEscape(data, at, inputs);
      else at = readPlain(data, at, inputs, tabsAreText);
    }
    return inputs;
  }

  /** Says that nothing more came after what is held. */
  flush(): Input[] {
    if (!this.undecided) return [];
    this.held = '';
    return [{ kind: 'key', name: 'escape' }];
  }

  private readPaste(data: string, at: number, inputs: Input[]): number {
    const end = data.indexOf(PASTE_END, at);
    if (end < 0) {
      const certain = Math.max(at, data.length - PASTE_END.length);
      this.pasted += data.slice(at, certain);
      this.held = data.slice(certain);
      return data.length;
    }
    inputs.push({ kind: 'paste', text: (this.pasted + data.slice(at, end)).replace(/\r\n?/g, '\n') });
    this.pasted = undefined;
    return end + PASTE_END.length;
  }

  private readEscape(data: string, at: number, inputs: Input[]): number {
    if (data.startsWith(PASTE_START, at)) {
      this.pasted = '';
      return at + PASTE_START.length;
    }
    // Some terminals send Alt with an arrow as a second escape character.
    const doubled = data[at + 1] === ESC && /[[O]/.test(data[at + 2] ?? '') && !data.startsWith(PASTE_START, at + 1);
    SEQUENCE.lastIndex = at + (doubled ? 2 : 1);
    const sequence = SEQUENCE.exec(data);
    const next = data.codePointAt(at + 1);
    if (next === undefined || (sequence && !sequence[2] && SEQUENCE.lastIndex === data.length)) {
      this.held = data.slice(at);
      return data.length;
    }
    if (sequence) {
      const name = sequenceName(sequence[1] ?? '', sequence[2] ?? '');
      if (name) inputs.push({ kind: 'key', name: doubled ? `alt-${name}` : name });
      return SEQUENCE.lastIndex;
    }
    const escapeAlone = data[at + 1] === ESC;
    inputs.push({ kind: 'key', name: escapeAlone ? 'escape' : `alt-${keyName(next)}` });
    return at + (escapeAlone ? 1 : 1 + String.fromCodePoint(next).length);
  }
}

function readPlain(data: string, at: number, inputs: Input[], tabsAreText: boolean): number {
  PRINTABLE.lastIndex = at;
  const text = PRINTABLE.exec(data)?.[0] ?? (tabsAreText && data[at] === '\t' ? '\t' : undefined);
  inputs.push(text ? { kind: 'text', text } : { kind: 'key', name: keyName(data.charCodeAt(at)) });
  return at + (text?.length ?? (data.startsWith('\r\n', at) ? 2 : 1));
}

function keyName(code: number): string {
  return CONTROL_KEYS[code] ?? (code < 32 ? `ctrl-${String.fromCharCode(code + 96)}` : String.fromCodePoint(code));
}

function sequenceName(parameters: string, last: string): string | undefined {
  const [first = '', modifiers = '1', code] = parameters.split(';');
  // `13;2u` and `27;2;13~` are the two ways in which terminals report the likes of Shift-Enter.
  const character = last === 'u' ? first : first === '27' ? code : undefined;
  const name = character ? keyName(Number(character) & 0x7f) : SEQUENCE_KEYS[last === '~' ? first : last];
  const held = Number(modifiers) - 1;
  return name && `${held & 4 ? 'ctrl-' : ''}${held & 10 ? 'alt-' : ''}${held & 1 ? 'shift-' : ''}${name}`;
}
