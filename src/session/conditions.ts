import { fail } from '../diagnostics/problem.js';
import * as problems from './problems.js';

interface Branch {
  state: 'running' | 'waiting' | 'done';
  afterElse: boolean;
}

export const BRANCH_COMMANDS: ReadonlySet<string> = new Set(['if', 'elif', 'else', 'endif']);

/** The open `\if` blocks of one input. A condition is only evaluated when its branch could run. */
export class Conditions {
  private readonly open: Branch[] = [];

  get depth(): number {
    return this.open.length;
  }

  /** Whether what is read now is to be run. */
  get active(): boolean {
    return (this.open.at(-1)?.state ?? 'running') === 'running';
  }

  begin(condition: () => boolean): void {
    const branch: Branch = { state: this.active ? 'waiting' : 'done', afterElse: false };
    this.open.push(branch);
    if (branch.state === 'waiting' && condition()) branch.state = 'running';
  }

  /** `\elif`, or with no condition `\else`. */
  alternative(condition?: () => boolean): void {
    const branch = this.open.at(-1);
    if (!branch || branch.afterElse) fail(problems.misplacedBranch(condition ? 'elif' : 'else', branch !== undefined));
    branch.afterElse = !condition;
    if (branch.state !== 'waiting') branch.state = 'done';
    else if (condition?.() ?? true) branch.state = 'running';
  }

  end(): void {
    if (!this.open.pop()) fail(problems.misplacedBranch('endif', false));
  }
}
