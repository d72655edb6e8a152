import { suggestion, UsageError } from '../errors';
import { HOOKS, type Plugin } from '../plugins/plugin';
import type { VerifyConfig } from '../verify/config';

/** Paths start at the config file's folder. A flag wins over the key of the same meaning. */
export interface Config {
  /** The folders or files to migrate. */
  input?: string | string[];
  /** Globs for files that stay as they are. */
  exclude?: string | string[];
  /** Where `build` and `watch` write. */
  outDir?: string;
  /** Whether `build` and `watch` reuse earlier results. */
  cache?: boolean;
  /** Names from `vueshift list`. `only` also takes paths of your own jscodeshift transforms. */
  transforms?: { only?: string[]; skip?: string[] };
  /** Run Prettier on the results. By default it runs where the repository configures it. */
  format?: boolean;
  /** The version or path of `@vueshift/runtime` to depend on, instead of the bundled copy. */
  runtime?: string;
  /** The module that creates the router. It is migrated even when it lies outside `input`. */
  routerFile?: string;
  /** The seconds that one file may take. */
  timeout?: number;
  plugins?: Plugin[];
  /** How `vueshift verify` drives the two apps. */
  verify?: VerifyConfig;
}

export const defineConfig = (config: Config): Config => config;

export type Rule = [expected: string, test: (value: unknown) => boolean];

const isText = (value: unknown) => typeof value === 'string' && value !== '';
const isObject = (value: unknown) => typeof value === 'object' && value !== null && !Array.isArray(value);

export const text: Rule = ['a string', isText];
export const flag: Rule = ['true or false', (value) => typeof value === 'boolean'];
const list: Rule = ['a list of strings', (value) => Array.isArray(value) && value.every(isText)];
const textOrList: Rule = ['a string or a list of strings', (value) => isText(value) || list[1](value)];
const hook: Rule = ['a function', (value) => typeof value === 'function'];

export const configRules: Record<keyof Config, Rule> = {
  input: textOrList,
  exclude: textOrList,
  outDir: text,
  cache: flag,
  transforms: ['an object with "only" or "skip"', isObject],
  format: flag,
  runtime: text,
  routerFile: text,
  timeout: ['a number of seconds, up to a day', (value) => typeof value === 'number' && value > 0 && value <= 86_400],
  plugins: ['a list of plugins', (value) => Array.isArray(value) && value.every(isObject)],
  verify: ['an object', isObject],
};

const pluginRules = { name: text, ...Object.fromEntries(HOOKS.map((name) => [name, hook])) };

export function checkConfig(value: unknown, origin: string, rules: Record<string, Rule> = configRules): void {
  if (!isObject(value)) throw new UsageError(`${origin}: expected an object of settings.`);
  const config = value as Config;
  checkKeys(config, rules, origin, '');
  checkKeys(config.transforms ?? {}, { only: list, skip: list }, origin, 'transforms.');
  config.plugins?.forEach((plugin, index) => {
    if (plugin.name === undefined) throw new UsageError(`${origin}: plugins[${index}] needs a name.`);
    checkKeys(plugin, pluginRules, origin, `plugins[${index}].`);
  });
}

function checkKeys(object: object, rules: Record<string, Rule>, origin: string, prefix: string): void {
  for (const [key, value] of Object.entries(object)) {
    if (!Object.hasOwn(rules, key)) {
      const known = Object.keys(rules);
      const hint = suggestion(key, known) || ` The keys are: ${known.join(', ')}.`;
      throw new UsageError(`${origin}: unknown key "${prefix}${key}".${hint}`);
    }
    const [expected, test] = rules[key];
    if (value !== undefined && !test(value)) throw new UsageError(`${origin}: "${prefix}${key}" must be ${expected}.`);
  }
}
