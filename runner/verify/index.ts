// `vueshift verify`: is the migrated app the same app?
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { printable } from '../cli/terminal';
import { findConfig, loadConfig } from '../config/load';
import { messageOf } from '../errors';
import { buildApp } from './apps/build';
import { Repository } from './apps/checkout';
import { runningApp, serveFolder, type App } from './apps/serve';
import { findBrowser, launchBrowser } from './browser/launch';
import { compareApps, type Verdict } from './compare-apps';
import { CannotVerify, checkConfig, type VerifyConfig } from './config';
import { HELP, readOptions, type Options } from './options';
import { formatHtml } from './report/html';
import { formatSummary } from './report/summary';

interface Run {
  options: Options;
  config: VerifyConfig;
  root: string;
  say(message: string): void;
  /** Called last first, however the run ends. */
  cleanUps: (() => unknown)[];
}

const REPORT_VERSION = 1;

export async function verify(args: string[]): Promise<0 | 1 | 2> {
  const cleanUps: Run['cleanUps'] = [];
  const cleanUp = async (): Promise<void> => {
    while (cleanUps.length) await cleanUps.pop()!();
  };
  const interrupt = (): void => void cleanUp().finally(() => process.exit(130));
  process.once('SIGINT', interrupt);
  try {
    const options = readOptions(args);
    if (options.help) return (process.stdout.write(HELP), 0);
    const root = path.resolve(options.project);
    if (!fs.statSync(root, { throwIfNoEntry: false })?.isDirectory())
      throw new CannotVerify(`There is no folder ${options.project}.`);
    const configFile = options.config ? path.resolve(options.config) : findConfig(root);
    const config = checkConfig(configFile && (await loadConfig(configFile)).verify);
    const say = (message: string): void => void (options.silent || process.stderr.write(`${printable(message)}\n`));
    return await compareAndReport({ options, config, root, say, cleanUps });
  } catch (error) {
    process.stderr.write(`vueshift verify: ${printable(messageOf(error))}\n`);
    return 2;
  } finally {
    process.off('SIGINT', interrupt);
    await cleanUp();
  }
}

async function compareAndReport(run: Run): Promise<0 | 1> {
  const { options, config, say, cleanUps } = run;
  // Looked for first, as the builds take minutes.
  const executable = findBrowser(options.browser ?? config.browser);
  const { urls } = options;
  const { vue, react, subject } = urls
    ? {
        vue: await runningApp(urls.vue),
        react: await runningApp(urls.react),
        subject: `${urls.vue} against ${urls.react}`,
      }
    : await buildBoth(run);
  const sealed = await launchBrowser(executable);
  cleanUps.push(sealed.close);
  const settings = { ...config, budget: options.budget ?? config.budget, seed: options.seed ?? config.seed };
  const verdict = await compareApps({ vue, react, sealed }, settings, say);
  say(`\n${formatSummary(verdict)}`);
  say(`Report: ${writeReport(verdict, subject, options.report)}`);
  return verdict.differences.length ? 1 : 0;
}

async function buildBoth({
  options,
  config,
  root,
  say,
  cleanUps,
}: Run): Promise<{ vue: App; react: App; subject: string }> {
  if (!fs.existsSync(path.join(root, 'package.json'))) throw new CannotVerify(`There is no package.json in ${root}.`);
  const repository = new Repository(root);
  const commit = options.base ? repository.commitOf(options.base) : repository.lastVueCommit();
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'vueshift-verify-'));
  const builds = new AbortController();
  cleanUps.push(
    () => fs.rmSync(scratch, { recursive: true, force: true, maxRetries: 5 }),
    () => builds.abort(),
  );
  repository.copyCommit(commit, path.join(scratch, 'vue'));
  repository.copyWorkingTree(path.join(scratch, 'react'));

  const serve = async (side: string, name: string): Promise<App> => {
    say(`Installing and building ${name}`);
    const folder = path.join(scratch, side, repository.prefix);
    const app = await serveFolder(
      await buildApp({ folder, name, script: config.buildScript ?? 'build', signal: builds.signal }),
    );
    cleanUps.push(app.close);
    return app;
  };
  // The migrated app is the likelier to fail, so it goes first.
  const react = await serve('react', 'the working tree');
  const vue = await serve('vue', `the Vue app at ${commit.slice(0, 7)}`);
  return { vue, react, subject: `${path.basename(root)}: ${commit.slice(0, 7)} against the working tree` };
}

function writeReport(verdict: Verdict, subject: string, chosen: string | undefined): string {
  const file = path.resolve(
    chosen ?? path.join(fs.mkdtempSync(path.join(os.tmpdir(), 'vueshift-report-')), 'verify.html'),
  );
  fs.mkdirSync(path.dirname(file), { recursive: true });
  const json = (): string => `${JSON.stringify({ version: REPORT_VERSION, subject, ...verdict }, undefined, 2)}\n`;
  fs.writeFileSync(file, file.endsWith('.json') ? json() : formatHtml(verdict, subject));
  return file;
}
