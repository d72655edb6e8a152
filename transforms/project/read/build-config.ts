// Finds the files that configure the build, and reads single settings from them.
import { posix } from 'node:path';
import * as t from '@babel/types';
import type { ProjectFiles } from '../../types';
import { ConfigFile } from '../source/ConfigFile';
import { definitionOf, evaluate, recordOf, returnedBy } from '../source/evaluate';
import { callsFrom } from '../source/imports';
import { keyOf } from '../source/lists';
import { readManifest } from './manifest';

const VITE_CONFIG = /(^|\/)vite(st)?(\.[\w-]+)*\.config(\.[\w-]+)*\.[cm]?[jt]s$/;
export const VUE_CLI_CONFIG = /^vue\.config\.[cm]?js$/;
const ENDINGS = [
  '',
  ...['ts', 'js', 'mts', 'mjs', 'cjs'].flatMap((extension) => [`.${extension}`, `/index.${extension}`]),
];

/** Leaves out hidden folders and the other packages of a workspace. */
export function ownPaths(paths: readonly string[]): string[] {
  const nested = paths
    .filter((path) => path.endsWith('/package.json') && !path.startsWith('src/'))
    .map((path) => `${posix.dirname(path)}/`);
  return paths.filter((path) => !/(^|\/)\.[^/]+\//.test(path) && !nested.some((folder) => path.startsWith(folder)));
}

/** The one that `vite build` uses comes first. */
export function viteConfigPaths(files: ProjectFiles): string[] {
  const { build = '', ...scripts } = readManifest(files).scripts ?? {};
  const named = [build, ...Object.values(scripts)]
    .flatMap((script) => [...String(script).matchAll(/\bvite\s(?:[^&|;]*\s)?(?:--config|-c)[= ]['"]?([^\s'"]+)/g)])
    .map((match) => posix.normalize(match[1]));
  const found = ownPaths(files.paths).filter((path) => VITE_CONFIG.test(path));
  const usual = found.filter((path) => /^vite\.config\.\w+$/.test(path));
  const ordered = /--config|\s-c\s/.test(build) ? [...named, ...usual] : [...usual, ...named];
  return [...new Set([...ordered, ...found])].filter((path) => files.paths.includes(path));
}

/** The configs, and the project's own modules that they import. */
export function buildConfigs(files: ProjectFiles): ConfigFile[] {
  const known = new Set(files.paths);
  const paths = new Set([...viteConfigPaths(files), ...files.paths.filter((path) => VUE_CLI_CONFIG.test(path))]);
  const configs: ConfigFile[] = [];
  for (const path of paths) {
    const file = ConfigFile.open(path, files.read(path));
    if (!file) continue;
    configs.push(file);
    for (const [, specifier] of file.text.matchAll(/(?:from\s*|require\()['"](\.[^'"]*)['"]/g)) {
      const base = posix.join(posix.dirname(path), specifier);
      const target = [base, base.replace(/\.js$/, '')]
        .flatMap((stem) => ENDINGS.map((ending) => stem + ending))
        .find((candidate) => known.has(candidate));
      if (target && /\.[cm]?[jt]s$/.test(target)) paths.add(target);
    }
  }
  return configs;
}

/** The object that a config exports, through `defineConfig`, `mergeConfig` and a function. */
export function exportedObject(file: ConfigFile): t.ObjectExpression | undefined {
  const unwrap = (start: t.Node | undefined, depth: number): t.ObjectExpression | undefined => {
    const node = depth < 10 ? definitionOf(file, start) : undefined;
    if (t.isObjectExpression(node)) return node;
    const inner = t.isCallExpression(node) ? node.arguments : t.isFunction(node) ? [returnedBy(node)] : [];
    return inner.map((candidate) => unwrap(candidate, depth + 1)).find(Boolean);
  };
  return unwrap(exportedValue(file), 0);
}

export function exportedValue(file: ConfigFile): t.Node | undefined {
  if (file.isJson) return file.root;
  const assignment = file.find(t.isAssignmentExpression).find(({ left }) => file.textOf(left) === 'module.exports');
  return assignment?.right ?? file.find(t.isExportDefaultDeclaration)[0]?.declaration;
}

/** Every value that a key has anywhere in the configs. */
export function settings(configs: ConfigFile[], key: string): { file: ConfigFile; node: t.Node }[] {
  return configs.flatMap((file) =>
    file
      .find(t.isObjectMember)
      .filter((member) => keyOf(member) === key)
      .map((member) => ({ file, node: t.isObjectProperty(member) ? member.value : member })),
  );
}

/** The options of each use of a plugin. */
export function pluginOptions(configs: ConfigFile[], plugin: RegExp): Record<string, unknown>[] {
  return configs.flatMap((file) => callsFrom(file, plugin).map((call) => recordOf(evaluate(file, call.arguments[0]))));
}
