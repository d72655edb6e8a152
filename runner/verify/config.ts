// The `verify` section of vueshift.config.ts.
import { suggestion } from '../errors';

/** Something a user does. Selectors are Playwright's. */
export type Step =
  | { goto: string }
  | { click: string }
  | { dblclick: string }
  | { hover: string }
  | { fill: string; value: string }
  | { select: string; value: string }
  | { press: string; on?: string }
  | { history: 'back' | 'forward' }
  | { wait: number };

export interface Mock {
  /** A whole URL, or a path on the app's own origin. `*` stands for any text. */
  url: string;
  method?: string;
  status?: number;
  headers?: Record<string, string>;
  json?: unknown;
  body?: string;
}

export interface VerifyConfig {
  /** The path of Chromium or Chrome. */
  browser?: string;
  /** The script of package.json that builds the app. */
  buildScript?: string;
  /** Pages to visit besides those that are found. */
  routes?: string[];
  /** Played before every visit, such as logging in. */
  setup?: Step[];
  /** Further sequences to compare. */
  scenarios?: Step[][];
  /** URLs outside the app that may be requested. `*` stands for any text. */
  allow?: string[];
  mock?: Mock[];
  /** CSS selectors of elements that are neither compared nor used. */
  ignore?: string[];
  /** How many uses of controls in all. */
  budget?: number;
  seed?: number;
  viewport?: { width: number; height: number };
}

/** The comparison could not be made. The message says what to do. */
export class CannotVerify extends Error {}

type Test = (value: unknown) => boolean;

const isText: Test = (value) => typeof value === 'string';
const isCount: Test = (value) => Number.isSafeInteger(value) && (value as number) >= 0;
const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && !!value && !Array.isArray(value);
const listOf =
  (test: Test): Test =>
  (value) =>
    Array.isArray(value) && value.every(test);

const isStep: Test = (step) => {
  if (!isObject(step)) return false;
  if ('wait' in step) return isCount(step.wait);
  if ('history' in step) return step.history === 'back' || step.history === 'forward';
  if ('fill' in step || 'select' in step) return isText(step.fill ?? step.select) && isText(step.value);
  return ['goto', 'click', 'dblclick', 'hover', 'press'].some((action) => isText(step[action]));
};

const STEPS = "steps such as { click: 'button' } or { fill: '#name', value: 'Ada' }";
const KEYS: Record<keyof VerifyConfig, [Test, string]> = {
  browser: [isText, 'a path'],
  buildScript: [isText, 'the name of a script'],
  routes: [listOf(isText), 'a list of paths'],
  setup: [listOf(isStep), `a list of ${STEPS}`],
  scenarios: [listOf(listOf(isStep)), `a list of lists of ${STEPS}`],
  allow: [listOf(isText), 'a list of URLs'],
  mock: [listOf((mock) => isObject(mock) && isText(mock.url)), 'a list of objects with a url'],
  ignore: [listOf(isText), 'a list of CSS selectors'],
  budget: [isCount, 'a whole number'],
  seed: [isCount, 'a whole number'],
  viewport: [(size) => isObject(size) && isCount(size.width) && isCount(size.height), 'a width and a height'],
};

export function checkConfig(config: unknown = {}): VerifyConfig {
  if (!isObject(config)) throw new CannotVerify('In the config, `verify` must be an object.');
  for (const [key, value] of Object.entries(config)) {
    if (!Object.hasOwn(KEYS, key)) {
      throw new CannotVerify(`The config has an unknown key "verify.${key}".${suggestion(key, Object.keys(KEYS))}`);
    }
    const [test, expected] = KEYS[key as keyof VerifyConfig];
    if (value !== undefined && !test(value))
      throw new CannotVerify(`In the config, verify.${key} must be ${expected}.`);
  }
  return config;
}
