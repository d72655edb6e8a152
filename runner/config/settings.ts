// Flags or API options, merged over the config file, with every path made absolute.
import fs from 'node:fs';
import path from 'node:path';
import { UsageError } from '../errors';
import { displayPath, isInside, realPath } from '../paths';
import type { Plugin } from '../plugins/plugin';
import { locate, type Location } from '../project/location';
import { checkConfig, configRules, flag, text, type Config, type Rule } from './config';
import { findConfig, loadConfig } from './load';
import { digestOfUserModule } from './user-code';

/** Paths start at the current folder. */
export interface MigrateOptions extends Config {
  /** The config file. By default, the project's `vueshift.config.{ts,js,mjs}`. */
  config?: string;
  /** Write nothing. */
  dry?: boolean;
  /** Go on in a dirty tree, or outside git. */
  force?: boolean;
  /** Make a commit of pure renames, then one of the edits. */
  commit?: boolean;
  /** Run the repository's package manager afterwards. */
  install?: boolean;
  /** The number of worker threads; 0 for none. By default it follows the size of the job. */
  cpus?: number;
  /** Also write the report to this `.json` or `.html` file. */
  report?: string;
}

export interface Settings extends Location, Pick<MigrateOptions, 'dry' | 'force' | 'commit' | 'install' | 'cpus'> {
  exclude: string[];
  outDir?: string;
  cache: boolean;
  only: string[];
  skip: string[];
  /** The user's own transforms. */
  transformFiles: string[];
  format?: boolean;
  runtime?: string;
  timeout: number;
  report?: string;
  plugins: Plugin[];
  /** Where a worker can load the plugins again. Those passed to the API have no such place. */
  pluginSource?: { file: string; digest: string };
}

const DEFAULT_TIMEOUT = 30;

const count: Rule = ['a whole number', (value) => Number.isInteger(value) && (value as number) >= 0];
const runRules = { config: text, dry: flag, force: flag, commit: flag, install: flag, cpus: count, report: text };

export async function resolveSettings(options: MigrateOptions): Promise<Settings> {
  checkConfig(options, 'options', { ...configRules, ...runRules });
  const given = absolute(options, process.cwd());
  const asked = locate(given.input ?? ['.']);
  const configFile = options.config ? existing(path.resolve(options.config)) : findConfig(asked.root);
  const config = configFile ? await loadConfig(configFile) : {};
  const stored = absolute(config, path.dirname(configFile ?? '.'));

  // Naming the project is not naming files in it, so the config's input still holds.
  const namesProject = !given.input || (asked.targets.join() === '' && stored.input?.every(isIn(asked.root)));
  const input = (namesProject && stored.input) || given.input || ['.'];
  const routerFile = given.routerFile ?? stored.routerFile;
  const isWholeInput = input !== given.input || namesProject || given.routerFile;
  const paths = routerFile && isWholeInput ? [...input, routerFile] : input;
  const only = given.only ?? stored.only ?? [];
  const outDir = given.outDir ?? stored.outDir;
  const plugins = options.plugins ?? config.plugins ?? [];
  const { dry, force, commit, install, cpus } = options;

  return {
    ...(paths === input && input !== stored.input ? asked : locate(paths)),
    ...{ dry, force, commit, install, cpus },
    exclude: [config.exclude ?? [], options.exclude ?? []].flat(),
    outDir: outDir && realPath(outDir),
    cache: options.cache ?? config.cache ?? true,
    only: only.filter((entry) => !path.isAbsolute(entry)),
    transformFiles: only.filter((entry) => path.isAbsolute(entry)).map(existing),
    skip: options.transforms?.skip ?? config.transforms?.skip ?? [],
    format: options.format ?? config.format,
    runtime: given.runtime ?? stored.runtime,
    timeout: options.timeout ?? config.timeout ?? DEFAULT_TIMEOUT,
    report: options.report && path.resolve(options.report),
    plugins,
    pluginSource:
      plugins.length && !options.plugins
        ? { file: configFile!, digest: await digestOfUserModule(configFile!) }
        : undefined,
  };
}

const isIn = (root: string) => (file: string) => isInside(root, realPath(file));

/** The settings that hold paths. */
function absolute(config: Config, folder: string) {
  const resolve = (file: string) => path.resolve(folder, file);
  const input = [config.input ?? []].flat().map(resolve);
  const isLocalPackage = (spec: string) => /^(file:|\.|\/|[a-z]:\\)|^[^:]+\.tgz$/i.test(spec);
  const { runtime } = config;
  return {
    input: input.length ? input : undefined,
    outDir: config.outDir && resolve(config.outDir),
    routerFile: config.routerFile && resolve(config.routerFile),
    only: config.transforms?.only?.map((entry) => (/[\\/]|\.[cm]?[jt]s$/.test(entry) ? resolve(entry) : entry)),
    runtime: runtime && isLocalPackage(runtime) ? existing(resolve(runtime.replace(/^file:/, ''))) : runtime,
  };
}

function existing(file: string): string {
  if (!fs.existsSync(file)) throw new UsageError(`${displayPath(file)} does not exist.`);
  return file;
}
