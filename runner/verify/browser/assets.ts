// Two builds give one picture different names, or inline it. So pictures are compared by their content.
import { createHash } from 'node:crypto';
import type { App } from '../apps/serve';
import type { Observation } from '../page/types';

const PICTURE_FACT = /^(attribute (src|poster|href|xlink:href)|style (background-image|::before|::after))$/;
const PICTURE = /^data:image\/|\.(png|jpe?g|gif|svg|webp|avif|ico|bmp|mp[34]|webm|pdf)([?#]|$)/i;
const NAME_BEFORE_DIGEST = /‹[^‹›]* (content \w+)›/g;

const digests = new WeakMap<App, Map<string, Promise<string | undefined>>>();

export const withoutAssetNames = (value: string): string =>
  value.includes('‹') ? value.replace(NAME_BEFORE_DIGEST, '$1') : value;

async function digestOf(url: URL): Promise<string | undefined> {
  const response = await fetch(url, { redirect: 'error', signal: AbortSignal.timeout(10_000) }).catch(() => undefined);
  if (!response?.ok || response.headers.get('content-type')?.includes('html')) return undefined;
  const bytes = Buffer.from(await response.arrayBuffer());
  // Inlining changes the spaces and quotes of an SVG.
  const content = response.headers.get('content-type')?.includes('svg')
    ? bytes.toString().replace(/[\s'"]/g, '')
    : bytes;
  return createHash('sha256').update(content).digest('hex').slice(0, 8);
}

async function describeAsset(address: string, page: string, app: App): Promise<string> {
  const own = app.assetOrigin ? address.replace(app.assetOrigin, app.origin) : address;
  const url = PICTURE.test(address) && URL.canParse(own, page) ? new URL(own, page) : undefined;
  if (!url || (url.protocol !== 'data:' && url.origin !== app.origin)) return address;
  const known = digests.get(app) ?? digests.set(app, new Map()).get(app)!;
  if (!known.has(url.href)) known.set(url.href, digestOf(url));
  const digest = await known.get(url.href);
  const name = url.protocol === 'data:' ? 'inline' : url.pathname.split('/').at(-1);
  return digest ? `‹${name} content ${digest}›${url.hash}` : address;
}

/** Also takes the app's origin out of every value. */
export async function identifyAssets(observations: Observation[], page: string, app: App): Promise<void> {
  for (const { facts } of observations) {
    for (const name in facts) {
      let value = facts[name];
      if (value !== 'none' && PICTURE_FACT.test(name)) {
        const addresses = name.startsWith('style')
          ? [...value.matchAll(/url\("((?:[^"\\]|\\.)*)"\)/g)].map((match) => match[1])
          : [value];
        for (const address of addresses) {
          const description = await describeAsset(address.replaceAll('\\"', '"'), page, app);
          value = value.replace(address, () => description);
        }
      }
      facts[name] = value.replaceAll(app.origin, '');
    }
  }
}
