// In a script a body sees all that follows it. So a finding stands only if no later statement mends it.
import { isWaiting } from '../../check/plpgsql/run/problems.js';
import type { StatementItem } from '../../syntax/split.js';
import type { Recheck } from './advance.js';
import { newFindings } from './dependent.js';
import { type News, newsOf } from './news.js';

/** The findings that one statement's result will show. */
export interface Account {
  readonly item: StatementItem;
  readonly news: Set<News>;
}

export class Ledger {
  private readonly accounts = new Map<StatementItem, Account>();
  /** By dependent. */
  private readonly standing = new Map<number, { readonly news: News; readonly account: Account }[]>();

  /** With `finalOnly`, only the schema at the end matters, and not a body that was replaced on the way. */
  constructor(private readonly finalOnly: boolean) {}

  /** Books what a statement set off. It gets an account if a later statement can change what it shows. */
  book(item: StatementItem, rechecks: readonly Recheck[], awaitsTriggers: boolean): Account | undefined {
    const own: Account = { item, news: new Set() };
    for (const recheck of rechecks) {
      const kept = (this.standing.get(recheck.id) ?? []).filter(({ news, account }) => {
        if (this.stands(news, recheck)) return true;
        if (!this.outlives(news, recheck)) account.news.delete(news);
        return false;
      });
      for (const news of newsOf(recheck)) {
        const origin = news.cause === 'changed' ? undefined : news.dependent.origin;
        const account = (origin && this.accounts.get(origin.item)) ?? own;
        account.news.add(news);
        kept.push({ news, account });
      }
      if (kept.length > 0) this.standing.set(recheck.id, kept);
      else this.standing.delete(recheck.id);
    }
    if (own.news.size === 0 && !awaitsTriggers) return undefined;
    this.accounts.set(item, own);
    return own;
  }

  close(account: Account): void {
    this.accounts.delete(account.item);
  }

  private stands({ finding }: News, { cause, after }: Recheck): boolean {
    return cause !== 'new' && after !== undefined && newFindings(after.findings, [finding]).length === 0;
  }

  /** A body's own mistake was one, even if the body is dropped or replaced later. */
  private outlives(news: News, { cause, after }: Recheck): boolean {
    const isGone = cause === 'new' || !after;
    return isGone && !this.finalOnly && news.cause !== 'changed' && !isWaiting(news.finding);
  }
}
