import type { Catalog } from '../catalog/catalog.js';
import type { Language } from '../check/context.js';
import type { Environment } from '../check/environment.js';
import type { Outcome } from '../check/outcome.js';
import type { Dialect } from '../dialects/dialect.js';
import type { Change } from './blocks.js';
import type { CacheStore } from './cache-store.js';
import type { Command } from './command.js';
import type { WithFixes } from './fixable.js';
import type { Host } from './host.js';
import type { RunOptions } from './options.js';
import type { Result } from './result.js';
import type { Session } from './session.js';
import type { Source } from './source.js';

export interface CommandGroup {
  readonly title: string;
  readonly commands: readonly Command[];
}

/** A command with the name and the modifiers that it was called by. */
export interface FoundCommand {
  readonly command: Command;
  readonly name: string;
  readonly modifiers: string;
}

export type ChangesBetween = (
  before: Environment,
  after: Environment,
  updates: Outcome['updates'],
  language: Language,
) => readonly Change[];

/** What a session is handed by the layers above it, so that it imports none of them. */
export interface SessionParts {
  readonly host: Host;
  /** Every command, by group, for help and completion. */
  commandGroups(): Promise<readonly CommandGroup[]>;
  /** The command that a written name such as `dtS+` stands for. */
  findCommand(written: string): Promise<FoundCommand | undefined>;
  /** The scripts at these paths, in order. */
  sourcesAt(paths: readonly string[], session: Session, signal?: AbortSignal): AsyncIterable<Source>;
  runWithCache(
    session: Session,
    store: CacheStore,
    paths: readonly string[],
    options: RunOptions,
  ): AsyncGenerator<Result>;
  /** The catalog of a new database on the dialect's platform, where the host has it ready. */
  readonly preparedPlatform?: (dialect: Dialect) => Promise<Catalog | undefined>;
  /** Rejects when there is no such encoding. */
  loadEncoding(name: string): Promise<unknown>;
  loadChanges(): Promise<ChangesBetween>;
  loadFixes(): Promise<WithFixes>;
}
