// Untrusted notebooks lose style sheets and scripts, so every style is inline. Text takes the page's own colour or a
// middle tone that reads on white and on black.
import type { Inline, Tone } from '../../session/blocks.js';
import { escapeControls } from '../text/measure.js';
import { piecesOf } from '../view.js';

export const COLOURS = {
  blue: '#2f7bd0',
  green: '#248a48',
  amber: '#a56f00',
  red: '#de3b3b',
  purple: '#8e62d4',
  grey: '#757e8a',
} as const;

export const MONOSPACE = 'font-family:Menlo,Consolas,monospace';
export const RULE = '1px solid rgba(128,128,128,0.3)';
export const SHADE = 'background-color:rgba(128,128,128,0.1)';

const TONE_STYLES: Readonly<Record<Tone, string>> = {
  name: 'font-weight:600',
  type: `color:${COLOURS.blue}`,
  keyword: `color:${COLOURS.purple}`,
  literal: `color:${COLOURS.green}`,
  comment: 'font-family:sans-serif;font-style:italic',
  muted: `color:${COLOURS.grey}`,
  strong: 'font-weight:bold',
  good: `color:${COLOURS.green}`,
  warning: `color:${COLOURS.amber}`,
  bad: `color:${COLOURS.red}`,
};

const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** Text as HTML. Line breaks and tabs stay, and other control characters are spelled out. */
export function escapeHtml(text: string): string {
  return text
    .replaceAll('\r\n', '\n')
    .replace(/[^\n\t]+/g, escapeControls)
    .replace(/[&<>"]/g, (character) => ENTITIES[character] ?? '');
}

/** `content` is markup already. */
export function element(tag: string, style: string, ...content: readonly string[]): string {
  return `<${tag}${style && ` style="${style}"`}>${content.join('')}</${tag}>`;
}

export function toned(text: string, tone: Tone | undefined): string {
  return tone && text ? element('span', TONE_STYLES[tone], escapeHtml(text)) : escapeHtml(text);
}

export function inlineHtml(inline: Inline): string {
  return piecesOf(inline)
    .map(({ text, tone }) => toned(text, tone))
    .join('');
}
