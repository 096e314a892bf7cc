// Recognises a file of named queries by its headers, and splits it as its tool does.

import { tokenAt } from '../lexer.js';
import type { Header } from '../named-query.js';
import type { SyntaxRules } from '../rules.js';
import { createSplitter, type ScriptItem, type SplitOptions } from '../split.js';
import { WholeTextSplitter } from '../whole-text-splitter.js';
import { aiosql } from './aiosql.js';
import { hugsql } from './hugsql.js';
import { pgtyped } from './pgtyped.js';
import { rewriteQuery } from './rewrite.js';
import { sqlc } from './sqlc.js';
import type { QueryTool } from './tool.js';
import { yesql } from './yesql.js';

const TOOLS: readonly QueryTool[] = [sqlc, pgtyped, hugsql, aiosql, yesql];
/** Spares other files the search. */
const MAY_HAVE_HEADER = /name\s*:|[@:]name|:snip/;

interface PlacedHeader extends Header {
  readonly start: number;
  /** No SQL comes before it. */
  readonly isFirst: boolean;
}

interface Comment {
  readonly comment: string;
  readonly start: number;
  readonly isFirst: boolean;
  /** The parentheses without a partner since the comment before. */
  readonly opened: number;
  readonly closed: number;
}

/** The tool that a file is written for, from the file's beginning. */
export function queryToolOf(text: string, { lexis }: SyntaxRules): QueryTool | undefined {
  if (lexis !== 'postgres' || !MAY_HAVE_HEADER.test(text)) return undefined;
  const comments = commentsIn(text);
  return TOOLS.find((tool) => {
    const headers = headersIn(comments, tool);
    if (headers.length === 0 || !(tool.claims?.(headers, text) ?? true)) return false;
    return headers.some(({ isFirst, isPlain }) => isFirst || !isPlain);
  });
}

function commentsIn(text: string): Comment[] {
  const comments: Comment[] = [];
  let [opened, closed, isFirst] = [0, 0, true];
  for (let token = tokenAt(text, 0, 'postgres'); token; token = tokenAt(text, token.end, 'postgres')) {
    const { kind, start, end } = token;
    if (kind === 'comment') {
      comments.push({ comment: text.slice(start, end), start, isFirst, opened, closed });
      [opened, closed] = [0, 0];
      continue;
    }
    isFirst = false;
    if (text[start] === '(') opened++;
    else if (text[start] === ')' && opened > 0) opened--;
    else if (text[start] === ')') closed++;
  }
  return comments;
}

function headersIn(comments: readonly Comment[], tool: QueryTool): PlacedHeader[] {
  const headers: PlacedHeader[] = [];
  let depth = 0;
  for (const { comment, start, isFirst, opened, closed } of comments) {
    depth = Math.max(0, depth - closed) + opened;
    const header = tool.header(comment);
    // Between parentheses, `-- name: text` is a remark on a column.
    if (!header || (header.isPlain && depth > 0)) continue;
    headers.push({ ...header, comment, start, isFirst });
    depth = 0;
  }
  return headers;
}

export class QueryFileSplitter extends WholeTextSplitter {
  constructor(
    private readonly tool: QueryTool,
    private readonly rules: SyntaxRules,
    private readonly options: SplitOptions,
  ) {
    super();
  }

  protected *read(): Generator<ScriptItem, undefined> {
    const { text, tool } = this;
    const headers = headersIn(commentsIn(text), tool);
    const cuts = tool.headerEndsQuery ? headers.map(({ start }) => start) : [];
    let [from, line, column, passed] = [0, 1, 1, 0];
    for (const to of [...cuts, text.length]) {
      const part = text.slice(from, to);
      const leading = this.trailing;
      this.inner = createSplitter(this.rules, this.options);
      this.inner.push(part);
      this.inner.end();
      for (let found = this.inner.next(), isFirst = true; found; found = this.inner.next(), isFirst = false) {
        const item = {
          ...found,
          leading: isFirst ? leading + found.leading : found.leading,
          offset: from + found.offset,
          endOffset: from + found.endOffset,
          line: line + found.line - 1,
          column: found.line === 1 ? column + found.column - 1 : found.column,
        };
        const before = passed;
        while ((headers[passed]?.start ?? Infinity) < item.offset) passed++;
        const header = tool.headerEndsQuery || passed > before ? headers[passed - 1] : undefined;
        if (header?.role === 'fragment') continue;
        yield header && item.kind === 'statement' ? rewriteQuery(item, tool, header) : item;
      }
      const lines = part.split(/\r\n?|\n/);
      line += lines.length - 1;
      column = (lines.length > 1 ? 1 : column) + [...(lines.at(-1) ?? '')].length;
      from = to;
    }
  }
}
