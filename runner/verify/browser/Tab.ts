// One app in a fresh browser profile, with its clock stopped between steps.
import type { Page, Request } from 'playwright-core';
import type { App } from '../apps/serve';
import type { VerifyConfig } from '../config';
import { observePage } from '../page/observe';
import { comeToRest, installProbe } from '../page/probe';
import type { Observation } from '../page/types';
import { perform, type Action } from './actions';
import { identifyAssets } from './assets';
import type { SealedBrowser } from './launch';
import { describeRequest, isDataRequest, type Network } from './Network';

export interface Stage extends Pick<VerifyConfig, 'seed' | 'viewport' | 'ignore'> {
  sealed: SealedBrowser;
  network: Network;
  /** The milliseconds that pass after each step, in instalments between which the page comes to rest. */
  pace?: number[];
}

const START = Date.UTC(2025, 0, 15, 10, 30);
const PACE = [60, 440, 630];
const REQUEST_PATIENCE = 10_000;
const STEP_PATIENCE = 90_000;

export class Tab {
  private readonly pending = new Set<Request>();
  private events = { errors: [] as string[], requests: [] as string[], dialogs: [] as string[] };
  private stepCount = 0;
  private isFrozen = false;

  private constructor(
    readonly page: Page,
    private readonly app: App,
    private readonly stage: Stage,
  ) {}

  static async open(app: App, stage: Stage): Promise<Tab> {
    const { sealed, network, seed = 1, ignore = [], viewport = { width: 1280, height: 800 } } = stage;
    const { hostname, port, protocol } = new URL(app.origin);
    const context = await sealed.browser.newContext({
      viewport,
      locale: 'en-US',
      timezoneId: 'UTC',
      serviceWorkers: 'block',
      acceptDownloads: false,
      proxy: {
        server: sealed.deadEnd,
        bypass: `<-loopback>,${hostname}:${port || (protocol === 'https:' ? 443 : 80)}`,
      },
    });
    context.setDefaultTimeout(5000);
    context.setDefaultNavigationTimeout(30_000);
    await context.addInitScript(installProbe, { seed, ignore });
    await context.clock.install({ time: START - 3_600_000 });
    await context.clock.pauseAt(START);
    const writes: string[] = [];
    // It fails only when the page has gone meanwhile.
    await context.route('**/*', (route) => network.handle(route, app, writes).catch(() => {}));
    const tab = new Tab(await context.newPage(), app, stage);
    tab.listen();
    return tab;
  }

  private listen(): void {
    const { page, app } = this;
    page.on('pageerror', (error) => this.noteError(String(error)));
    page.on('console', (message) => {
      // The browser's own complaints about blocked requests name ports and hashes.
      if (message.type() === 'error' && message.args().length) this.noteError(message.text());
    });
    page.on('request', (request) => {
      this.pending.add(request);
      const leavesApp = request.isNavigationRequest() && !request.url().startsWith(app.origin);
      const isPreload = /\.(m?js|css)(\?|$)/.test(request.url());
      if ((isDataRequest(request) && !isPreload) || leavesApp) this.events.requests.push(describeRequest(request, app));
    });
    page.on('requestfinished', (request) => this.pending.delete(request));
    page.on('requestfailed', (request) => this.pending.delete(request));
    page.on('dialog', (dialog) => {
      this.events.dialogs.push(`${dialog.type()}: ${dialog.message()}`);
      dialog.accept().catch(() => {});
    });
    page.on('popup', (popup) => void popup.close().catch(() => {}));
    page.on('filechooser', () => this.events.dialogs.push('file chooser'));
  }

  private noteError(text: string): void {
    // Two builds give the same variable different short names.
    const message = text
      .split('\n')[0]
      .replace(/^(Uncaught )?(\w*Error: )?/, '')
      .replace(/\S+(?= is (not (a func|iter)|undefined|null))/, '…');
    this.events.errors.push(message.replaceAll(this.app.origin, ''));
  }

  /** Gives the reason when the step could not be played. */
  async play(action: Action | ((page: Page) => Promise<unknown>)): Promise<string | undefined> {
    const work = async (): Promise<string | undefined> => {
      const seed = (this.stage.seed ?? 1) + ++this.stepCount * 7919;
      await this.page.evaluate((next) => window.__vueshift?.reseed(next), seed).catch(() => {});
      const done = typeof action === 'function' ? action(this.page) : perform(this.page, action, this.app.url);
      const failure = await done.then(
        () => undefined,
        (error: Error) => error.message.split('\n')[0],
      );
      await this.settle();
      return failure;
    };
    let timer: NodeJS.Timeout | undefined;
    const frozen = new Promise<string>((resolve) => {
      timer = setTimeout(() => ((this.isFrozen = true), resolve('The page stopped responding.')), STEP_PATIENCE);
    });
    return this.isFrozen
      ? 'The page stopped responding.'
      : Promise.race([work(), frozen]).finally(() => clearTimeout(timer));
  }

  /** Time passes only while no request is open, so a slow machine or server changes nothing. */
  private async settle(): Promise<void> {
    for (const milliseconds of this.stage.pace ?? PACE) {
      await this.rest();
      await this.page.clock
        .runFor(milliseconds)
        .catch((error: Error) => this.noteError(error.message.replace(/^clock\.runFor: /, '')));
    }
    await this.rest();
  }

  private async rest(): Promise<void> {
    const deadline = Date.now() + REQUEST_PATIENCE;
    for (let isQuiet = false; !isQuiet && Date.now() < deadline && !this.page.isClosed();) {
      const wasQuiet = !this.pending.size;
      // A navigation interrupts it.
      const hasRested = await this.page.evaluate(comeToRest).then(
        () => true,
        () => false,
      );
      isQuiet = wasQuiet && hasRested && !this.pending.size;
    }
    // What is still open is a stream or a long poll.
    this.pending.clear();
  }

  /** The page now, with what happened since it was last observed. */
  async observe(): Promise<Observation[]> {
    const json = this.isFrozen ? undefined : await this.page.evaluate(observePage).catch(() => undefined);
    const observations: Observation[] = json
      ? JSON.parse(json)
      : [{ path: 'page', label: 'the page', facts: { errors: 'The page does not respond.' } }];
    if (!json) return observations;
    const { errors, requests, dialogs } = this.events;
    this.events = { errors: [], requests: [], dialogs: [] };
    const { facts } = observations[0];
    facts.url = this.routeOf(this.page.url()) ?? facts.url;
    Object.assign(facts, {
      errors: [...new Set(errors)].join('\n'),
      requests: requests.sort().join('\n'),
      dialogs: dialogs.join('\n'),
    });
    await identifyAssets(observations, this.page.url(), this.app);
    return observations;
  }

  /** An address as a path from the app's base, if it lies in the app. */
  routeOf(address: string): string | undefined {
    const home = this.app.url.replace(/[?#].*/, '');
    if (address.startsWith(`${home}#`) || address === home) return `/${address.slice(home.length)}`;
    const base = home.replace(/[^/]*$/, '');
    return address.startsWith(base) ? `/${address.slice(base.length)}` : undefined;
  }

  /** Runs one of the page functions, or gives nothing when the page cannot. */
  async ask<Result>(question: () => Result): Promise<Result | undefined> {
    return this.isFrozen ? undefined : this.page.evaluate(question).catch(() => undefined);
  }

  close(): Promise<void> {
    return this.page.context().close();
  }
}
