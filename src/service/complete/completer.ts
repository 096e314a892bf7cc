import type { Command } from '../../session/command.js';
import type { Session } from '../../session/session.js';
import type { SyntaxRules } from '../../syntax/rules.js';
import type { CommandItem } from '../../syntax/split.js';
import { argumentsOf, commandNamed, embeddedStatement } from '../command-sql.js';
import type { Completion, CompletionItem } from '../completion.js';
import { contextOf, type StatementContext } from '../context.js';
import { LONGEST_STATEMENT, type Outline } from '../outline.js';
import { bodyAt, candidatesInBody } from './body.js';
import { commandNames, objectsFor, paths } from './commands.js';
import { type CursorWord, cursorWordAt } from './cursor-word.js';
import { wantsCapitals } from './keywords.js';
import { type Candidate, rank } from './rank.js';
import { expandedStar } from './star.js';
import { candidatesAt } from './statement.js';
import { vendorCandidates } from './vendor-body.js';

/** How long the earlier statements of an input may take to check, before completion goes on without the rest. */
const TIME_LIMIT_MILLISECONDS = 200;

const VARIABLE = /(?<![:\w\]]):['"]?(\w*)$/;
const PATH = /'((?:[^']|'')*)$|[^\s']*$/;

export class Completer {
  /** The candidates stay the same while one word is typed. */
  private kept: { key: string; environment: unknown; candidates: readonly Candidate[] } | undefined;

  constructor(
    private readonly session: Session,
    private readonly outline: Outline,
    private readonly commands: readonly Command[],
  ) {}

  complete(text: string, cursor: number): Completion {
    const item = this.outline.itemAt(text, cursor);
    const variables = this.variables(text, cursor);
    if (variables.items.length > 0) return variables;
    if (item?.kind === 'command' && cursor <= argumentsOf(text, item).end) return this.inCommand(text, cursor, item);
    const inside = item?.kind === 'statement' && (!item.terminated || cursor < item.endOffset);
    const start = inside ? item.offset : Math.min(cursor, item?.endOffset ?? 0);
    return this.inSql(text, text.slice(start, Math.max(cursor, inside ? item.endOffset : 0)), start, cursor);
  }

  /** `sql` stands at `offset` of the input. */
  private inSql(text: string, sql: string, offset: number, cursor: number): Completion {
    const { syntax } = this.session.dialect;
    const nothing = { start: cursor, end: cursor, items: [] };
    if (sql.length > LONGEST_STATEMENT) return nothing;
    const body = bodyAt({ syntax }, sql, cursor - offset);
    const [code, start] = body ? [sql.slice(body.start, body.end), offset + body.start] : [sql, offset];
    const site = cursorWordAt(code, cursor - start, syntax);
    if (!site) return nothing;
    const { environment } = this.outline.environmentAt(text, offset, TIME_LIMIT_MILLISECONDS);
    const context = contextOf(this.session, environment);
    const star = site.head.endsWith('*') && site.prefix === '' && expandedStar(context, code, cursor - start);
    if (star) return { ...star, start: start + star.start, end: start + star.end };
    const following = body ? text.slice(offset + sql.length) : '';
    const key = [site.form, site.prefix.startsWith('@'), site.head, site.tail, body?.shell, following].join('\0');
    if (this.kept?.key !== key || this.kept.environment !== environment) {
      const candidates = body
        ? candidatesInBody(context, body, site, following)
        : (vendorCandidates(context, site, text.slice(0, start + site.start)) ?? candidatesAt(context, site));
      this.kept = { key, environment, candidates };
    }
    const items = rank(this.kept.candidates, site.prefix, (name) =>
      syntax.quoteName(context.language.rules.spellName?.(environment.catalog, name) ?? name),
    );
    return { start: start + site.start, end: start + site.end, items: inCase(items, site, syntax) };
  }

  private inCommand(text: string, cursor: number, item: CommandItem): Completion {
    const { start } = argumentsOf(text, item);
    if (cursor <= start) {
      return {
        start: item.offset,
        end: cursor,
        items: rank(commandNames(this.commands), text.slice(item.offset, cursor), String),
      };
    }
    const command = commandNamed(this.commands, item.name);
    const sql = embeddedStatement(text, item, command);
    if (sql) return this.inSql(text, sql.text, sql.offset, cursor);
    const typed = text.slice(start, cursor);
    if (command?.completes === 'path') {
      const [written = '', quoted] = PATH.exec(typed) ?? [];
      const path = quoted?.replaceAll("''", "'") ?? written;
      return { start: cursor - written.length, end: cursor, items: rank(paths(this.session.host, path), path, String) };
    }
    const context: StatementContext = contextOf(
      this.session,
      this.outline.environmentAt(text, item.offset, TIME_LIMIT_MILLISECONDS).environment,
    );
    const site = cursorWordAt(typed, typed.length, context.syntax);
    if (!site || !command) return { start: cursor, end: cursor, items: [] };
    const candidates =
      /^(un)?set$/.test(item.name) && site.earlier.length === 0
        ? this.variableNames()
        : objectsFor(command, context, site);
    return { start: start + site.start, end: cursor, items: rank(candidates, site.prefix, context.syntax.quoteName) };
  }

  private variables(text: string, cursor: number): Completion {
    const prefix = VARIABLE.exec(text.slice(Math.max(0, cursor - 80), cursor))?.[1];
    const items = prefix === undefined ? [] : rank(this.variableNames(), prefix, String);
    return { start: cursor - (prefix?.length ?? 0), end: cursor, items };
  }

  /** Their values are not shown, as one may be a password. */
  private variableNames(): Candidate[] {
    return [...this.session.snapshot().variables.keys()].map((name) => ({ name, text: name, kind: 'variable' }));
  }
}

/** Keywords follow the user's case, and so do bare names that the dialect keeps in capitals. */
function inCase(
  items: readonly CompletionItem[],
  site: CursorWord,
  { foldName }: SyntaxRules,
): readonly CompletionItem[] {
  if (wantsCapitals(site))
    return items.map((item) => (item.kind === 'keyword' ? { ...item, text: item.text.toUpperCase() } : item));
  return foldName('a') === 'a'
    ? items
    : items.map((item) => (/['"]/.test(item.text) ? item : { ...item, text: item.text.toLowerCase() }));
}
