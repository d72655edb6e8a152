import { parseArgs } from 'node:util';
import type { MigrateOptions } from '../config/settings';
import { messageOf, suggestion, UsageError } from '../errors';

const FLAGS = {
  only: { type: 'string', short: 't', multiple: true },
  skip: { type: 'string', multiple: true },
  dry: { type: 'boolean', short: 'd' },
  print: { type: 'boolean', short: 'p' },
  commit: { type: 'boolean' },
  force: { type: 'boolean', short: 'f' },
  cpus: { type: 'string', short: 'c' },
  'run-in-band': { type: 'boolean' },
  'ignore-pattern': { type: 'string', multiple: true },
  format: { type: 'boolean' },
  'no-format': { type: 'boolean' },
  install: { type: 'boolean' },
  runtime: { type: 'string' },
  report: { type: 'string' },
  config: { type: 'string' },
  'out-dir': { type: 'string' },
  'no-cache': { type: 'boolean' },
  silent: { type: 'boolean', short: 's' },
  verbose: { type: 'boolean', short: 'v' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean' },
} as const;

const COMMANDS = ['list', 'build', 'watch', 'verify'] as const;

export interface Invocation {
  command?: (typeof COMMANDS)[number];
  options: MigrateOptions;
  print: boolean;
  volume: 'silent' | 'normal' | 'verbose';
  help: boolean;
  version: boolean;
}

export function parseArguments(args: string[]): Invocation {
  const { values, positionals } = parseFlags(args);
  const command = COMMANDS.find((name) => name === positionals[0]);
  if (values.print && !values.dry) throw new UsageError('--print goes with --dry.');
  if (values.format && values['no-format']) throw new UsageError('--format and --no-format contradict each other.');
  if (values.cpus !== undefined && !/^[1-9]\d*$/.test(values.cpus))
    throw new UsageError('--cpus takes a number from 1 up.');
  if (!command && (values['out-dir'] !== undefined || values['no-cache'])) {
    throw new UsageError('--out-dir and --no-cache go with `vueshift build` or `vueshift watch`.');
  }
  const empty = Object.entries(values).find(([, value]) => [value].flat().some((item) => /^[\s,]*$/.test(`${item}`)));
  if (empty) throw new UsageError(`--${empty[0]} needs a value.`);

  const { dry, force, commit, install, runtime, report, config } = values;
  const options: MigrateOptions = {
    ...{ dry, force, commit, install, runtime, report, config },
    input: positionals.slice(command ? 1 : 0),
    exclude: values['ignore-pattern'],
    transforms: { only: splitNames(values.only), skip: splitNames(values.skip) },
    cpus: values['run-in-band'] ? 0 : values.cpus === undefined ? undefined : Number(values.cpus),
    format: values['no-format'] ? false : values.format,
    outDir: values['out-dir'],
    cache: values['no-cache'] ? false : undefined,
  };
  const volume = values.silent ? 'silent' : values.verbose ? 'verbose' : 'normal';
  return { command, options, volume, print: !!values.print, help: !!values.help, version: !!values.version };
}

const splitNames = (lists?: string[]) =>
  lists?.flatMap((list) => list.split(',').map((name) => name.trim())).filter(Boolean);

function parseFlags(args: string[]) {
  try {
    return parseArgs({ args, options: FLAGS, allowPositionals: true });
  } catch (error) {
    const unknown = /^Unknown option '([^']+)'/.exec(messageOf(error))?.[1];
    const known = Object.keys(FLAGS).map((name) => `--${name}`);
    const problem = unknown ? `Unknown option ${unknown}.${suggestion(unknown, known)}` : messageOf(error);
    throw new UsageError(`${problem}\nSee \`vueshift --help\`.`);
  }
}
