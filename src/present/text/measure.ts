// Text as a terminal shows it: in cells, with nothing in it that a terminal would obey.
import stringWidth from 'string-width';

const PLAIN_ASCII = /^[ -~]*$/;

/** Control characters, and those that reorder or break the text around them unseen. */
const UNSAFE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;
const NAMED_ESCAPES: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** The segmenter's time grows with the square of a text's length, so it gets this much at a time. */
const STRETCH = 256;

let segmenter: Intl.Segmenter | undefined;
const widths = new Map<string, number>();

export function escapeControls(text: string): string {
  return text.replace(UNSAFE, (character) => {
    const code = character.charCodeAt(0);
    const digits = code.toString(16).toUpperCase().padStart(2, '0');
    return NAMED_ESCAPES[character] ?? (code > 0xff ? `\\u${digits}` : `\\x${digits}`);
  });
}

/** A piece of one line of SQL as it is shown. There a tab is spacing, and always as wide, so that carets line up. */
export function showSource(text: string): string {
  return escapeControls(text.replaceAll('\t', '    '));
}

/** The characters as a person counts them. */
export function graphemes(text: string): string[] {
  if (PLAIN_ASCII.test(text)) return text.split('');
  segmenter ??= new Intl.Segmenter();
  const found: string[] = [];
  for (let at = 0; at < text.length; ) {
    const stretch = Array.from(segmenter.segment(text.slice(at, at + STRETCH)), (part) => part.segment);
    // The stretch may end in half a code point, which belongs to the character before it.
    if (at + STRETCH < text.length && stretch.length > 2) stretch.length -= 2;
    found.push(...stretch);
    at += stretch.join('').length;
  }
  return found;
}

/** How many cells a text without control characters takes. */
export function widthOf(text: string): number {
  if (PLAIN_ASCII.test(text)) return text.length;
  return widths.get(text) ?? graphemes(text).reduce((sum, character) => sum + characterWidth(character), 0);
}

function characterWidth(character: string): number {
  const width = widths.get(character) ?? stringWidth(character);
  widths.set(character, width);
  return width;
}

/** The longest beginning of `text` that takes at most `width` cells. */
export function fitting(text: string, width: number): string {
  // A character may be many units long, but no real one is this many.
  const head = text.slice(0, Math.max(0, width) * 16);
  let [length, used] = [0, 0];
  for (const character of graphemes(head)) {
    used += widthOf(character);
    if (used > width) break;
    length += character.length;
  }
  return text.slice(0, length);
}
