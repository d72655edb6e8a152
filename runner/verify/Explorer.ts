// Visits each route and uses its controls, in an order that only the seed decides.
import { createHash } from 'node:crypto';
import { describeAction, type Action } from './browser/actions';
import { CannotVerify, type Step, type VerifyConfig } from './config';
import { Judge } from './Judge';
import { listControls, listRoutes } from './page/controls';
import type { Control } from './page/types';
import { Pair, type Setting } from './Pair';

export interface Coverage {
  routes: { visited: string[]; skipped: string[]; redirected: Record<string, string> };
  controls: { used: number; found: number };
  /** How many times the two pages were compared. */
  steps: number;
}

/** The shortest known steps to a page on which a control can be used. */
interface Way {
  control: Control;
  actions: Action[];
}

const DEFAULT_BUDGET = 200;
/** Short walks are quick to repeat and to shorten. */
const MAX_WALK = 16;
const MAX_WAY = 24;
const MAX_ROUTES = 100;
export const MAX_DIFFERENCES = 20;

const isLink = ({ href }: Control): boolean => !!href && !href.endsWith('#');

/** Numbers change as a control is used, and it is still the same control. */
const identityOf = ({ label, href, path }: Control): string =>
  href && !href.endsWith('#')
    ? `${label} ${href}`
    : `${label.replace(/\d+/g, '0')} ${label.includes('"') ? path.replace(/\d+/g, '') : path}`;

/** A value that goes stale often shows only on a repeat, so a button is clicked once, and later twice in a row. */
const usesFor = (control: Control): number => (isLink(control) ? 1 : control.use === 'click' ? 3 : 2);

export class Explorer {
  readonly judge: Judge;
  private readonly routes: Set<string>;
  private readonly visited: string[] = [];
  private readonly redirected: Record<string, string> = {};
  private readonly uses = new Map<string, number>();
  private readonly ways = new Map<string, Way>();
  private budget: number;
  private steps = 0;

  constructor(
    private readonly setting: Setting,
    private readonly config: VerifyConfig,
    private readonly onProgress: (message: string) => void,
  ) {
    this.judge = new Judge(setting);
    this.routes = new Set(['/', ...(config.routes ?? [])]);
    this.budget = config.budget ?? DEFAULT_BUDGET;
  }

  async run(): Promise<Coverage> {
    for (const scenario of this.config.scenarios ?? []) await this.playScenario(scenario);
    // The set grows while it is walked.
    for (const route of this.routes) {
      if (this.visited.length >= MAX_ROUTES || this.hasSeenEnough) break;
      this.onProgress(`Comparing ${route}`);
      this.visited.push(route);
      await this.visit(route);
    }
    for (let way; this.budget > 0 && !this.hasSeenEnough && (way = this.wayToUnusedControl());) await this.revisit(way);
    const skipped = [...this.routes].filter((route) => !this.visited.includes(route));
    const used = [...this.uses.values()].filter(Boolean).length;
    return {
      routes: { visited: this.visited, skipped, redirected: this.redirected },
      controls: { used, found: this.uses.size },
      steps: this.steps,
    };
  }

  private get hasSeenEnough(): boolean {
    return this.judge.differences.length >= MAX_DIFFERENCES;
  }

  private async play(pair: Pair, action: Action): Promise<boolean> {
    this.steps++;
    await pair.play(action);
    return this.judge.examine(pair);
  }

  private async playScenario(scenario: Step[]): Promise<void> {
    const pair = await Pair.open(this.setting);
    for (const step of scenario[0] && 'goto' in scenario[0] ? scenario : [{ goto: '/' }, ...scenario]) {
      const differs = await this.play(pair, step);
      if (pair.failure)
        throw new CannotVerify(`The Vue app cannot play the step "${describeAction(step)}": ${pair.failure}`);
      if (differs && pair.actions.length > 1) break;
    }
    await pair.close();
  }

  private async visit(route: string): Promise<void> {
    const pair = await Pair.open(this.setting);
    await this.play(pair, { goto: route });
    if (route === '/') await this.checkFrontPage(pair);
    if (pair.route !== route) this.redirected[route] = pair.route;
    await this.walk(pair, () => this.routes.size - this.visited.length + 1);
  }

  /** A control that was never used comes before one that is due for a repeat. */
  private wayToUnusedControl(): Way | undefined {
    const open = [...this.ways].filter(([identity, { control }]) => this.uses.get(identity)! < usesFor(control));
    const [identity, way] = open.find(([known]) => !this.uses.get(known)) ?? open[0] ?? [];
    this.ways.delete(identity!);
    return way;
  }

  private async revisit({ actions }: Way): Promise<void> {
    const pair = await Pair.replay(this.setting, actions);
    this.onProgress(`Returning to ${pair.route}`);
    await this.walk(pair, () => 1);
  }

  /** Uses controls until this walk's share of the budget is spent, and closes the pair. */
  private async walk(pair: Pair, sharers: () => number): Promise<void> {
    const home = pair.route;
    let control = await this.nextControl(pair);
    const share = Math.min(MAX_WALK, Math.ceil(this.budget / sharers()));
    for (let spent = 0; control && spent < share; spent++) {
      this.budget--;
      // After a difference the two apps are in different states, and all that follows would differ too.
      if (await this.use(pair, control)) break;
      if (control.href && pair.route !== home && (await this.play(pair, { history: 'back' }))) break;
      control = await this.nextControl(pair);
    }
    await pair.close();
  }

  /** Gives whether it showed a difference. */
  private async use(pair: Pair, control: Control): Promise<boolean> {
    const identity = identityOf(control);
    const earlierUses = this.uses.get(identity)!;
    const differs =
      (await this.play(pair, { control })) ||
      (control.use === 'type' && (await this.play(pair, { press: earlierUses ? 'Tab' : 'Enter' })));
    // Using it again would only show the same fault with other values.
    this.uses.set(identity, differs ? usesFor(control) : earlierUses + 1);
    return differs;
  }

  private async checkFrontPage(pair: Pair): Promise<void> {
    if (pair.failure) throw new CannotVerify(`The Vue app did not open: ${pair.failure}`);
    const [page, ...elements] = pair.vueFrame;
    if (elements.length <= 2 && !elements.some(({ facts }) => facts.text)) {
      throw new CannotVerify(
        `The Vue app shows an empty page, so there is nothing to compare. ${page.facts.errors}`.trim(),
      );
    }
    this.addRoutes(pair, (await pair.vue.ask(listRoutes)) ?? []);
  }

  private addRoutes(pair: Pair, addresses: string[]): void {
    for (const address of addresses) {
      // An anchor within a page is no route, unlike the hash of a hash router.
      const route = pair.vue.routeOf(address)?.replace(/#(?![/!]).*/, '');
      if (!route || /\.(?!html?$)\w{2,4}$/.test(route)) continue;
      this.routes.add(route);
    }
  }

  private noteWay(control: Control, actions: Action[]): void {
    const known = this.ways.get(identityOf(control))?.actions.length ?? MAX_WAY;
    if (actions.length < known) this.ways.set(identityOf(control), { control, actions: [...actions] });
  }

  /** Unused controls come first: fields, so that buttons have something to submit, and links last. */
  private async nextControl(pair: Pair): Promise<Control | undefined> {
    const all = (await pair.vue.ask(listControls)) ?? [];
    this.addRoutes(
      pair,
      all.flatMap(({ href }) => href ?? []),
    );
    const controls = all.filter(({ href }) => !href || pair.vue.routeOf(href) !== undefined);
    for (const control of controls) if (!this.uses.has(identityOf(control))) this.uses.set(identityOf(control), 0);
    // Where the two pages are not even built alike, a control would only differ again.
    const usable = controls.filter(({ isReachable, path }) => isReachable && !this.judge.hasDiverged(pair, path));
    for (const control of usable) this.noteWay(control, pair.actions);
    const ranked = usable
      .map((control) => ({ control, uses: this.uses.get(identityOf(control))! }))
      .filter(({ control, uses }) => uses < usesFor(control))
      .map(({ control, uses }) => {
        const luck =
          createHash('sha256')
            .update(`${this.config.seed ?? 1} ${control.path}`)
            .digest()
            .readUInt16BE() /
          2 ** 16;
        return { control, rank: uses === 2 ? -1 : uses + luck + (control.href ? 0.6 : control.value ? -0.5 : 0) };
      });
    return ranked.sort((a, b) => a.rank - b.rank)[0]?.control;
  }
}
