import type { Command } from '../commands/command.js';

export const commands: readonly Command[] = [];
