import type { Command } from '../session/command.js';
import { fileCommands } from './files.js';
import { generalCommands } from './general.js';
import { helpCommands } from './help.js';
import { historyCommands } from './history.js';
import { psqlCommands } from './psql.js';
import { sendingCommands } from './sending.js';
import { sqlPlusCommands } from './sqlplus.js';
import { variableCommands } from './variables.js';

export const commands: readonly Command[] = [
  ...helpCommands,
  ...generalCommands,
  ...fileCommands,
  ...historyCommands,
  ...variableCommands,
  ...sqlPlusCommands,
  ...sendingCommands,
  ...psqlCommands,
];
