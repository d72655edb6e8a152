import { isSameChild, type Child } from '../children';
import type { Wait } from './wait';

let lastId = 0;

/** One child that a KeepAlive or Suspense has been given, and keeps mounted though it may not be the one shown. */
export class Branch {
  readonly id = ++lastId;
  /** Whether KeepAlive will keep it when another takes its place. */
  isKept = false;
  /** Only under a Suspense. */
  wait?: Wait;
  /** Queues the `activated` or `deactivated` hooks, if this is news. */
  announce?(shown: boolean): void;

  constructor(public element: Child | undefined) {}
}

export interface KeepPolicy {
  keeps(element: Child): boolean;
  readonly max: number;
}

export class Branches {
  /** The least recently used comes first. React then moves only the one that returns, which is out of the page. */
  all: Branch[] = [];

  constructor(private readonly policy?: KeepPolicy) {}

  visit(element: Child | undefined): Branch {
    const branch = this.all.find((other) => isSameChild(other.element, element)) ?? new Branch(element);
    branch.element = element;
    branch.isKept = true;
    this.all = [...this.all.filter((other) => other !== branch), branch];
    return branch;
  }

  /** Drops every branch that is neither in use nor to be kept. */
  prune(...inUse: (Branch | undefined)[]): void {
    for (const branch of this.all) branch.isKept &&= Boolean(branch.element && this.policy?.keeps(branch.element));
    const kept = this.all.filter(({ isKept }) => isKept);
    for (const branch of kept.slice(0, Math.max(kept.length - (this.policy?.max ?? 0), 0))) branch.isKept = false;
    this.all = this.all.filter((branch) => branch.isKept || inUse.includes(branch));
  }
}
