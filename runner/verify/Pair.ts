// The two apps, playing the same steps side by side.
import type { App } from './apps/serve';
import { describeAction, type Action } from './browser/actions';
import { Tab, type Stage } from './browser/Tab';
import { compare, type Mismatch } from './compare';
import { CannotVerify, type Step } from './config';
import type { Observation } from './page/types';

export interface Setting {
  vue: App;
  react: App;
  stage: Stage;
  /** Played first in every fresh profile. */
  setup: Step[];
}

export class Pair {
  readonly actions: Action[] = [];
  vueFrame: Observation[] = [];
  mismatches: Mismatch[] = [];
  /** Why the Vue app could not play the last step. */
  failure?: string;

  private constructor(
    readonly vue: Tab,
    readonly react: Tab,
  ) {}

  static async open({ vue, react, stage, setup }: Setting): Promise<Pair> {
    const pair = new Pair(...(await Promise.all([Tab.open(vue, stage), Tab.open(react, stage)])));
    for (const step of setup) {
      // Where only React fails, the next comparison shows it.
      const [failure] = await Promise.all([pair.vue.play(step), pair.react.play(step)]);
      if (failure)
        throw new CannotVerify(`The Vue app cannot play the setup step "${describeAction(step)}": ${failure}`);
    }
    return pair;
  }

  static async replay(setting: Setting, actions: Action[]): Promise<Pair> {
    const pair = await Pair.open(setting);
    for (const [index, action] of actions.entries()) await pair.play(action, index >= actions.length - 2);
    return pair;
  }

  async play(action: Action, isObserved = true): Promise<void> {
    this.actions.push(action);
    const [vueFailure, reactFailure] = await Promise.all([this.vue.play(action), this.react.play(action)]);
    this.failure = vueFailure;
    if (!isObserved) return;
    const [vueFrame, reactFrame] = await Promise.all([this.vue.observe(), this.react.observe()]);
    // Two dead pages would look alike.
    if (this.vue.page.isClosed()) throw new CannotVerify('The browser closed before the comparison was done.');
    this.vueFrame = vueFrame;
    this.mismatches = compare(vueFrame, reactFrame);
    if (reactFailure && !vueFailure)
      this.mismatches.push({
        path: 'page',
        element: 'the page',
        aspect: 'last step',
        vue: 'played',
        react: reactFailure,
      });
  }

  get route(): string {
    return this.vueFrame[0]?.facts.url ?? '/';
  }

  async close(): Promise<void> {
    await Promise.all([this.vue.close(), this.react.close()]);
  }
}
