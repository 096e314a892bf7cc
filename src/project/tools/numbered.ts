// Numbered files that no known tool claims. Projects often run these with a few lines of their own.

import { marksIn, rangesBetween, statementEnds } from '../migrations/marks.js';
import {
  folderName,
  inSubfolders,
  isDownFile,
  isOtherDatabase,
  isPostgres,
  named,
  naturalKey,
  sortedBy,
} from '../migrations/order.js';
import type { MigrationTool } from '../migrations/tool.js';
import { basename } from '../paths.js';
import { CAPITALS, GO_TEMPLATE, SHELL_BRACES } from '../placeholders/syntax.js';

/** Play's evolutions, MyBatis Migrations, and the plain words that several small tools use. */
const UP = /^[ \t]*(?:(?:--|#)[ \t#-]*!Ups\b|--[ \t=]*(?:\+|migrate[ :])?up[ \t=]*$)/im;
const DOWN = /^[ \t]*(?:(?:--|#)[ \t#-]*!Downs\b|--[ \t]*\/\/[ \t]*@UNDO\b)/im;
const PLAIN_DOWN = /^[ \t]*--[ \t=]*(?:\+|migrate[ :])?down[ \t=]*$/im;
/** Migratus, Ragtime and Bun end a statement here. */
const SEPARATOR = /^--[ \t]*(;;|bun:split)/;

/** A name such as 1_users.mysql.up.sql is for one database, and 1_users.postgres.up.sql replaces 1_users.up.sql. */
function forPostgres(sql: readonly string[]): string[] {
  const parts = (file: string): string[] => basename(file).split('.');
  const general = (file: string): string =>
    parts(file)
      .filter((part) => !isPostgres(part))
      .join('.');
  const special = sql.filter((file) => parts(file).slice(1, -1).some(isPostgres));
  const replaced = new Set(special.map(general));
  if (special.length === 0) return [...sql];
  return sql.filter((file) => !parts(file).some(isOtherDatabase) && !replaced.has(basename(file)));
}

export const numbered: MigrationTool = {
  id: 'numbered',
  name: 'The migration tool',
  recognises: (folder) =>
    named(folder.sql, /^v?\d/i).length * 2 > folder.sql.length ||
    inSubfolders(folder, 'up.sql').some((file) => /^\d/.test(folderName(file))),
  order: ({ sql, files }) =>
    sortedBy(
      forPostgres(sql).filter((file) => !isDownFile(file, files)),
      naturalKey,
    ),
  naming: 'a number first',
  skips: () => true,
  transaction: 'unknown',
  layout: ({ text }) => ({
    edits: statementEnds(marksIn(text, SEPARATOR)),
    skipped: [
      ...rangesBetween(text, DOWN, UP),
      ...(UP.test(text) ? rangesBetween(text, PLAIN_DOWN, UP) : []),
      // Play starts its comments with a # too.
      ...(/^#.*!Ups\b/m.test(text) ? rangesBetween(text, /^#/, /$/) : []),
    ],
  }),
  placeholders: [GO_TEMPLATE, SHELL_BRACES, CAPITALS],
  guessesPlaceholders: true,
};
