// What one run carries from result to result besides the session's state, so that a stored run can be continued.

/** The work that one run may still spend on fixes, in checks of a short statement. */
export interface FixBudget {
  left: number;
}

/** Enough for several hundred mistakes. */
const WORK_PER_RUN = 2000;

export type RunMemoryData = readonly [fixWork: number, told: readonly string[]];

export class RunMemory {
  readonly fixBudget: FixBudget;
  private readonly told: Set<string>;

  constructor([left, told]: RunMemoryData = [WORK_PER_RUN, []]) {
    this.fixBudget = { left };
    this.told = new Set(told);
  }

  get data(): RunMemoryData {
    return [this.fixBudget.left, [...this.told]];
  }

  /** For what is said only once in a run. */
  isFirstTime(subject: string): boolean {
    return this.told.size < this.told.add(subject).size;
  }
}
