// Turns mismatches into differences: only what repeats, is not noise and is new, with the shortest steps to it.
import { describeAction, type Action } from './browser/actions';
import type { Tab } from './browser/Tab';
import { compare, isLayout, Noise, placeOf, type Mismatch } from './compare';
import { outlineElement } from './page/controls';
import { Pair, type Setting } from './Pair';

export interface Difference extends Omit<Mismatch, 'path'> {
  steps: string[];
  /** What else differs at that moment, often as an effect. */
  others: Omit<Mismatch, 'path'>[];
  otherCount: number;
  /** PNG, in base64. */
  screenshots: { vue?: string; react?: string };
}

const MAX_REPLAYS = 24;
const MAX_OTHERS = 8;

/** One fault in a shared component shows on many pages, and in many places. */
const kindOf = (mismatch: Mismatch): string =>
  [mismatch.element.replace(/ ".*/s, ''), mismatch.aspect, mismatch.vue, mismatch.react].join('\n');

export class Judge {
  readonly differences: Difference[] = [];
  /** Mismatches that did not show again when the steps were repeated. */
  unrepeatable = 0;
  private readonly noiseByRoute = new Map<string, Noise>();
  private readonly reported = new Set<string>();

  constructor(private readonly setting: Setting) {}

  get noiseCount(): number {
    return [...this.noiseByRoute.values()].reduce((sum, { size }) => sum + size, 0);
  }

  /** Whether the last step brought a new difference. */
  async examine(pair: Pair): Promise<boolean> {
    const suspects = this.unexplained(pair);
    if (!suspects.length) return false;
    const again = await Pair.replay(this.setting, pair.actions);
    this.noiseAt(pair.route).learn(compare(pair.vueFrame, again.vueFrame));
    const repeated = new Set(again.mismatches.map(placeOf));
    const remaining = this.unexplained(pair);
    const confirmed = remaining.find((mismatch) => repeated.has(placeOf(mismatch)));
    if (!confirmed) {
      if (remaining.length) this.unrepeatable++;
      await again.close();
      return false;
    }
    const shortest = await this.shorten(again, confirmed);
    this.differences.push(await this.document(shortest, confirmed));
    for (const mismatch of [...pair.mismatches, ...shortest.mismatches]) this.reported.add(kindOf(mismatch));
    await shortest.close();
    return true;
  }

  /** Whether the React page has nothing that corresponds to the element at this place. */
  hasDiverged({ mismatches, route }: Pair, path: string): boolean {
    return mismatches.some((mismatch) => {
      const isAbove =
        mismatch.aspect === 'url' || (mismatch.aspect === 'children' && path.startsWith(`${mismatch.path}/`));
      return isAbove && !this.noiseAt(route).covers(mismatch);
    });
  }

  private noiseAt(route: string): Noise {
    return this.noiseByRoute.get(route) ?? this.noiseByRoute.set(route, new Noise()).get(route)!;
  }

  private unexplained({ mismatches, route }: Pair): Mismatch[] {
    const real = mismatches.filter((mismatch) => !this.noiseAt(route).covers(mismatch));
    const fresh = real.filter((mismatch) => !this.reported.has(kindOf(mismatch)));
    // A known fault moves whatever comes after it.
    return fresh.length < real.length ? fresh.filter((mismatch) => !isLayout(mismatch.aspect)) : fresh;
  }

  /** Drops ever smaller runs of steps while the same mismatch still shows. The first step opens the page. */
  private async shorten(start: Pair, target: Mismatch): Promise<Pair> {
    let best = start;
    let replays = 0;
    const attempt = async (actions: Action[]): Promise<boolean> => {
      replays++;
      const pair = await Pair.replay(this.setting, actions);
      const shows = !pair.failure && this.unexplained(pair).some((mismatch) => isSameFault(mismatch, target));
      await (shows ? best : pair).close();
      if (shows) best = pair;
      return shows;
    };
    for (let length = best.actions.length - 2; length >= 1; length = length > 1 ? Math.ceil(length / 2) : 0) {
      for (let at = 1; at + length < best.actions.length && replays < MAX_REPLAYS;) {
        if (!(await attempt(best.actions.toSpliced(at, length)))) at += length;
      }
    }
    return best;
  }

  private async document(pair: Pair, target: Mismatch): Promise<Difference> {
    const all = this.unexplained(pair);
    const main = all.find((mismatch) => isSameFault(mismatch, target)) ?? target;
    const others = all.filter((mismatch) => mismatch !== main);
    const withoutPath = ({ path: _path, ...rest }: Mismatch): Omit<Mismatch, 'path'> => rest;
    return {
      ...withoutPath(main),
      steps: pair.actions.map(describeAction),
      others: others.slice(0, MAX_OTHERS).map(withoutPath),
      otherCount: others.length,
      screenshots: { vue: await screenshot(pair.vue, main.path), react: await screenshot(pair.react, main.path) },
    };
  }
}

const isSameFault = (a: Mismatch, b: Mismatch): boolean => placeOf(a) === placeOf(b) || kindOf(a) === kindOf(b);

async function screenshot(tab: Tab, path: string): Promise<string | undefined> {
  if (!(await tab.ask(() => true))) return undefined;
  await tab.page.evaluate(outlineElement, path);
  const picture = await tab.page.screenshot({ timeout: 20_000 }).catch(() => undefined);
  return picture?.toString('base64');
}
