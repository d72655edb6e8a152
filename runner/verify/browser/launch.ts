import fs from 'node:fs';
import net from 'node:net';
import path from 'node:path';
import type { Browser } from 'playwright-core';
import { CannotVerify } from '../config';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'microsoft-edge'];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
];

const UNWANTED_FEATURES = [
  // Each new window would start pages for its own toolbar, which doubles its cost.
  ...['WebUIOmniboxPopup', 'WebUIOmniboxAimPopup', 'WebUIOmniboxFullPopup', 'InitialWebUI', 'WebUIReloadButton'],
  // This flag replaces Playwright's own, so these must be named again.
  ...['AimEnabled', 'HttpsUpgrades', 'HttpsFirstBalancedModeAutoEnable', 'PaintHolding', 'LensOverlay', 'MediaRouter'],
  ...['DestroyProfileOnBrowserClose', 'OptimizationHints', 'PreconnectToSearch', 'NetworkTimeServiceQuerying'],
  ...['AvoidUnnecessaryBeforeUnloadCheckSync', 'AvoidCorsURLLoaderRestartOnRedirect', 'ThirdPartyStoragePartitioning'],
];

export function findBrowser(setting = process.env.CHROMIUM): string {
  const onPath = (name: string): string[] =>
    (process.env.PATH ?? '').split(path.delimiter).map((folder) => path.join(folder, name));
  const candidates = setting ? [setting, ...onPath(setting)] : [...NAMES.flatMap(onPath), ...USUAL_PLACES];
  const found = candidates.find((file) => fs.statSync(file, { throwIfNoEntry: false })?.isFile());
  if (found) return found;
  throw new CannotVerify(
    setting
      ? `There is no browser at ${setting}.`
      : 'No Chromium or Chrome was found on the PATH. Install one, or name it with --browser, verify.browser or CHROMIUM.',
  );
}

export interface SealedBrowser {
  browser: Browser;
  /** A proxy that refuses everything. It stops what interception does not see: redirects, sockets and preconnects. */
  deadEnd: string;
  close(): Promise<void>;
}

export async function launchBrowser(executablePath = findBrowser()): Promise<SealedBrowser> {
  const { chromium } = await import('playwright-core');
  const proxy = net.createServer((socket) => socket.destroy()).unref();
  await new Promise<void>((resolve) => proxy.listen(0, '127.0.0.1', resolve));
  const deadEnd = `http://127.0.0.1:${(proxy.address() as net.AddressInfo).port}`;
  const args = [
    '--force-webrtc-ip-handling-policy=disable_non_proxied_udp',
    '--disable-smooth-scrolling',
    '--disable-gpu',
    `--disable-features=${UNWANTED_FEATURES.join(',')}`,
  ];
  // The command handles Ctrl-C itself, as it has folders to remove.
  const browser = await chromium
    .launch({ executablePath, args, proxy: { server: deadEnd }, handleSIGINT: false })
    .catch((error: Error) => {
      proxy.close();
      throw new CannotVerify(`The browser at ${executablePath} did not start: ${error.message.split('\n')[0]}`);
    });
  return { browser, deadEnd, close: () => browser.close().finally(() => proxy.close()) };
}
