// Decides what becomes of each request, and gives both apps the same answers.
import type { Request, Route } from 'playwright-core';
import type { App } from '../apps/serve';
import type { Mock, VerifyConfig } from '../config';

interface Answer {
  status: number;
  headers: Record<string, string>;
  body: Buffer | string;
}

const MAX_REDIRECTS = 5;
const ANSWER_TIMEOUT = 15_000;

/** In the host, `*` cannot reach into the path. A bare origin stands for all of its URLs. */
export function matchesUrl(pattern: string, url: URL, ownOrigin: string): boolean {
  const [, origin, rest] = /^([^/]*\/\/[^/]*)?(.*)$/s.exec(pattern)!;
  const fits = (text: string, wanted: string): boolean =>
    new RegExp(
      `^${wanted
        .split(/\*+/)
        .map((part) => part.replace(/[.+?^${}()|[\]\\]/g, '\\$&'))
        .join('.*')}$`,
    ).test(text);
  if (!origin && !rest.startsWith('/')) return fits(url.href, rest);
  if (origin ? !fits(url.origin, origin) : url.origin !== ownOrigin) return false;
  return !rest || fits(url.pathname, rest) || fits(url.pathname + url.search, rest);
}

export const isDataRequest = (request: Request): boolean => /^(fetch|xhr|ping)$/.test(request.resourceType());

/** A form's boundary is random, and the apps' own origins differ. */
export function describeRequest(request: Request, app: App): string {
  const body = (request.postData() ?? '').replace(/-*WebKitFormBoundary\w+/g, '--');
  return `${request.method()} ${request.url()} ${body}`.replaceAll(app.origin, '').trim();
}

export class Network {
  /** Origins that the apps asked for in vain. */
  readonly blocked = new Set<string>();
  private readonly answers = new Map<string, Promise<Answer | undefined>>();

  constructor(private readonly config: Pick<VerifyConfig, 'allow' | 'mock'>) {}

  /** `writes` are the page's earlier requests that may have changed what a server answers. */
  async handle(route: Route, app: App, writes: string[]): Promise<void> {
    const request = route.request();
    const url = new URL(request.url());
    const reply = (answer: Answer | undefined): Promise<void> => {
      if (!answer) return route.abort();
      const origin = request.headers().origin ?? app.origin;
      return route.fulfill({
        ...answer,
        headers: {
          ...answer.headers,
          'access-control-allow-origin': origin,
          'access-control-allow-credentials': 'true',
        },
      });
    };
    const mock = this.config.mock?.find(
      ({ url: pattern, method = request.method() }) =>
        method.toUpperCase() === request.method() && matchesUrl(pattern, url, app.origin),
    );
    if (mock) return reply(answerOf(mock));
    if (app.assetOrigin === url.origin) return reply(await this.ask(app.origin + url.pathname, request, app));

    const isWrite = !/^(GET|HEAD|OPTIONS)$/.test(request.method());
    // A running server may have a database behind it. A folder of built files has none.
    if (url.origin === app.origin && !(app.isLive && (isWrite || isDataRequest(request)))) return route.continue();
    if (!this.mayRequest(url, app)) {
      this.blocked.add(url.origin);
      // With no content, the browser stays on the app's page.
      return request.isNavigationRequest() ? route.fulfill({ status: 204 }) : route.abort();
    }
    const description = describeRequest(request, app);
    const key = [...writes, description].join('\n');
    if (isWrite) writes.push(description);
    if (!this.answers.has(key)) this.answers.set(key, this.ask(url.href, request, app));
    return reply(await this.answers.get(key));
  }

  private mayRequest(url: URL, app: App): boolean {
    return (
      url.origin === app.origin || (this.config.allow ?? []).some((pattern) => matchesUrl(pattern, url, app.origin))
    );
  }

  /** Follows redirects itself, so that each new address is checked too. */
  private async ask(address: string, request: Request, app: App): Promise<Answer | undefined> {
    const headers = Object.entries(await request.allHeaders()).filter(
      ([name]) => !/^(:|host$|content-length$|connection$|accept-encoding$)/.test(name),
    );
    let init: RequestInit = { method: request.method(), headers, body: request.postDataBuffer() as BodyInit | null };
    let url = new URL(address);
    try {
      for (let hops = 0; hops <= MAX_REDIRECTS && this.mayRequest(url, app); hops++) {
        const response = await fetch(url, { ...init, redirect: 'manual', signal: AbortSignal.timeout(ANSWER_TIMEOUT) });
        const location = response.status >= 300 && response.status < 400 && response.headers.get('location');
        if (!location) return await record(response);
        const next = new URL(location, url);
        if (response.status < 307) init = { headers: init.headers };
        // Credentials stay with the origin that they were meant for.
        if (next.origin !== url.origin) init = { ...init, headers: [] };
        url = next;
      }
      this.blocked.add(url.origin);
    } catch {
      // Both apps then see the request fail.
    }
    return undefined;
  }
}

async function record(response: Response): Promise<Answer> {
  const headers = Object.fromEntries(
    [...response.headers].filter(([name]) => !/^(content-(encoding|length)|transfer-encoding|set-cookie)$/.test(name)),
  );
  const cookies = response.headers.getSetCookie();
  if (cookies.length) headers['set-cookie'] = cookies.join('\n');
  return { status: response.status, headers, body: Buffer.from(await response.arrayBuffer()) };
}

function answerOf({ status = 200, headers, json, body = '' }: Mock): Answer {
  if (json === undefined) return { status, headers: { ...headers }, body };
  return { status, headers: { 'content-type': 'application/json', ...headers }, body: JSON.stringify(json) };
}
