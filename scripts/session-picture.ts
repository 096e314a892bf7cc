// Makes the README's picture from a real session: `npm run picture`.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { IBufferCell, IBufferLine } from '@xterm/headless';
import { KEYS, Terminal } from '../test/support/terminal.js';

const TARGET = 'docs/images/session.svg';
const COLUMNS = 104;
const CELL = { width: 8.4, height: 19 };
const MARGIN = 18;
const [BACKGROUND, FOREGROUND] = ['#1b1e25', '#dfe3ea'];
const PALETTE = ['#1b1e25', '#ff7b72', '#7ee0a0', '#f2cc60', '#79b8ff', '#d2a8ff', '#6bd3e0', '#dfe3ea'];

/** What is typed, and what shows that it has been answered. */
const SCRIPT: readonly (readonly [keys: string, awaited: string])[] = [
  [`select c.name, o.placed_at from customer c left join orders o on o.customer_id = c.id${KEYS.enter}`, '·'],
  [`where c.email = $1;${KEYS.enter}`, 'nullable'],
  [`update orders set status = 'shiped' where id = $1;${KEYS.enter}`, '^^^'],
  [`alter table product add column stock integer not null default 0;${KEYS.enter}`, '+ column'],
  [`select title, price * stock as worth, details ->> 'colour' as colour from product p${KEYS.enter}`, 'colour text'],
  ['where p.', 'jsonb'],
];

function attributesOf(cell: IBufferCell): string {
  const fill = cell.isFgPalette() ? PALETTE[cell.getFgColor() % PALETTE.length] : undefined;
  return [
    fill && ` fill="${fill}"`,
    cell.isBold() && ' font-weight="bold"',
    cell.isDim() && ' fill-opacity=".6"',
    cell.isItalic() && ' font-style="italic"',
    cell.isUnderline() && ' text-decoration="underline"',
  ]
    .filter(Boolean)
    .join('');
}

/** Each run is placed and sized by its cells, so that columns line up in any monospaced font. */
function rowOf(line: IBufferLine, row: number): string {
  const runs: { column: number; text: string; attributes: string }[] = [];
  for (let column = 0; column < COLUMNS; column++) {
    const cell = line.getCell(column);
    if (!cell?.getChars().trim()) continue;
    const [last, attributes] = [runs.at(-1), attributesOf(cell)];
    const gap = last ? column - last.column - last.text.length : Infinity;
    if (last?.attributes === attributes && gap <= 1) last.text += ' '.repeat(gap) + cell.getChars();
    else runs.push({ column, text: cell.getChars(), attributes });
  }
  return runs
    .map(({ column, text, attributes }) => {
      const place = `x="${(column * CELL.width).toFixed(1)}" y="${row * CELL.height + 14}"`;
      const escaped = text.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);
      return `<text ${place} textLength="${(text.length * CELL.width).toFixed(1)}"${attributes}>${escaped}</text>`;
    })
    .join('');
}

function pictureOf(terminal: Terminal): string {
  const lines = terminal.lines.slice(0, terminal.text.split('\n').length);
  const [width, height] = [Math.ceil(COLUMNS * CELL.width + 2 * MARGIN), lines.length * CELL.height + 2 * MARGIN];
  const { cursorX, cursorY } = terminal.emulator.buffer.active;
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">
<title>A session in Sequent's REPL</title>
<rect width="100%" height="100%" rx="8" fill="${BACKGROUND}"/>
<g transform="translate(${MARGIN} ${MARGIN})" fill="${FOREGROUND}" font-size="14" font-family="ui-monospace, Menlo, Consolas, 'DejaVu Sans Mono', monospace">
${lines.map(rowOf).join('\n')}
<rect x="${(cursorX * CELL.width).toFixed(1)}" y="${cursorY * CELL.height + 1}" width="2" height="17"/>
</g>
</svg>
`;
}

const state = mkdtempSync(join(tmpdir(), 'sequent-picture-'));
const terminal = new Terminal(['dist/sequent.js', '--schema', 'fixtures/shop.sql'], {
  columns: COLUMNS,
  rows: 50,
  env: { XDG_STATE_HOME: state },
});
try {
  await terminal.at('sequent> |');
  for (const [keys, awaited] of SCRIPT) {
    terminal.type(keys);
    await terminal.sees(awaited);
  }
  await terminal.sees(() => terminal.cursorRow.endsWith('where p.|'));
  writeFileSync(TARGET, pictureOf(terminal));
  console.log(`${terminal.text}\n\nwrote ${TARGET}`);
} finally {
  await terminal.kill();
  rmSync(state, { recursive: true, force: true });
}
