import { parseArgs } from 'node:util';
import { CannotVerify } from './config';

export const HELP = `Usage: vueshift verify [project] [options]

Builds the last Vue revision and the working tree, and compares the two apps in Chromium.

  --base REF          the Vue revision (default: the last one in git)
  --vue-url URL       compare two running servers instead of building
  --react-url URL
  --budget N          how many uses of controls (default: 200)
  --seed N            another order of controls, and other random numbers
  --browser PATH      Chromium or Chrome (default: from the PATH)
  --report FILE       the report, as .html or .json (default: HTML in the temporary folder)
  --config FILE       default: vueshift.config.{ts,js,mjs}
  -s, --silent        -h, --help

Exit status: 0 the same, 1 different, 2 could not run.
`;

const TEXT = { type: 'string' } as const;
const FLAGS = {
  base: TEXT,
  'vue-url': TEXT,
  'react-url': TEXT,
  budget: TEXT,
  seed: TEXT,
  browser: TEXT,
  report: TEXT,
  config: TEXT,
  silent: { type: 'boolean', short: 's' },
  help: { type: 'boolean', short: 'h' },
} as const;

const wrongUsage = (message: string): CannotVerify => new CannotVerify(`${message} See vueshift verify --help.`);

function countOf(flag: string, text: string | undefined): number | undefined {
  if (text !== undefined && !/^\d{1,9}$/.test(text)) throw wrongUsage(`--${flag} takes a whole number.`);
  return text === undefined ? undefined : Number(text);
}

function parse(args: string[]) {
  try {
    return parseArgs({ args, options: FLAGS, allowPositionals: true });
  } catch (error) {
    throw wrongUsage(`${(error as Error).message.split(/\.\s/)[0]}.`);
  }
}

export function readOptions(args: string[]) {
  const { values, positionals } = parse(args);
  const { 'vue-url': vue, 'react-url': react, ...rest } = values;
  if (positionals.length > 1) throw wrongUsage('verify takes one project.');
  if (!vue !== !react) throw wrongUsage('--vue-url and --react-url go together.');
  if (vue && rest.base) throw wrongUsage('--base has no meaning with --vue-url.');
  if (rest.report && !/\.(html|json)$/.test(rest.report)) throw wrongUsage('--report takes a .html or a .json file.');
  return {
    ...rest,
    project: positionals[0] ?? '.',
    urls: vue && react ? { vue, react } : undefined,
    budget: countOf('budget', rest.budget),
    seed: countOf('seed', rest.seed),
  };
}

export type Options = ReturnType<typeof readOptions>;
