// Import aliases, from the build's configuration and then from the `paths` of tsconfig files.
import { posix } from 'node:path';
import * as t from '@babel/types';
import type { ProjectFiles } from '../../types';
import type { Alias } from '../setup-types';
import type { ConfigFile } from '../source/ConfigFile';
import { evaluate, isString, projectPath, recordOf } from '../source/evaluate';
import { parseJson } from '../source/json';
import { ownPaths, settings } from './build-config';

export const TSCONFIG = /(^|\/)[jt]sconfig(\.[\w-]+)*\.json$/;

export interface TsConfig {
  extends?: string | string[];
  files?: string[];
  include?: string[];
  compilerOptions?: { baseUrl?: string; paths?: Record<string, string[]>; [option: string]: unknown };
}

export function configuredAliases(configs: ConfigFile[], webRoot: string): Alias[] {
  const pairs = settings(configs, 'alias').flatMap(({ file, node }): unknown[][] => {
    const value = evaluate(file, node);
    if (!Array.isArray(value)) return Object.entries(recordOf(value));
    return value.map(recordOf).map(({ find, replacement }) => [find, replacement]);
  });
  return [...pairs, ...configs.flatMap(chainedAliases)].flatMap(([find, replacement]) => {
    const prefix = find instanceof RegExp ? literalPrefix(find) : find;
    // Any other replacement names a package.
    if (!isString(prefix) || !isString(replacement) || !/^[./]/.test(replacement)) return [];
    return { find: prefix.replace(/[/$]$/, ''), replacement: projectPath(replacement.replace(/\$1$/, ''), webRoot) };
  });
}

/** Vue CLI's `config.resolve.alias.set('a', …).set('b', …)`. */
function chainedAliases(file: ConfigFile): unknown[][] {
  return file
    .find(t.isCallExpression)
    .filter(({ callee }) => /\.alias\b[^]*\.set$/.test(file.textOf(callee)))
    .map((call) => call.arguments.map((argument) => evaluate(file, argument)));
}

function literalPrefix({ source }: RegExp): string | undefined {
  const body = source.replace(/^\^/, '').replace(/\(\.[*+]\)\$?$|\(\?=\\\/\)$/, '');
  return /^(\\\W|[\w@~#-])+$/.test(body) ? body.replace(/\\(.)/g, '$1') : undefined;
}

function typeAliases(files: ProjectFiles): Alias[] {
  return ownPaths(files.paths)
    .filter((path) => TSCONFIG.test(path))
    .flatMap((path) => {
      const { baseUrl = '.', paths = {} } = parseJson<TsConfig>(files.read(path))?.compilerOptions ?? {};
      return Object.entries(paths).flatMap(([pattern, [target]]) => {
        const find = pattern.replace(/\/\*$/, '');
        if (!isString(target) || find.includes('*') || target.includes('node_modules')) return [];
        return { find, replacement: projectPath(target.replace(/\*$/, ''), posix.join(posix.dirname(path), baseUrl)) };
      });
    });
}

export function readAliases(files: ProjectFiles, configs: ConfigFile[], webRoot: string, isVueCli: boolean): Alias[] {
  const builtIn = isVueCli ? [{ find: '@', replacement: 'src' }] : [];
  return [...configuredAliases(configs, webRoot), ...builtIn, ...typeAliases(files)]
    .filter(({ find }, index, all) => all.findIndex((other) => other.find === find) === index)
    .sort((a, b) => b.find.length - a.find.length);
}
