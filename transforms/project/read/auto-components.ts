// What unplugin-vue-components supplies.
import { posix } from 'node:path';
import { camelize, capitalize } from '@vue/shared';
import picomatch from 'picomatch';
import type { ProjectFiles } from '../../types';
import type { AutoImport } from '../setup-types';
import { isString, listOf, projectPath } from '../source/evaluate';
import type { Supplied } from './auto-imports';
import { declarationPath, declaredImports } from './declarations';
import { resolverFor } from './resolvers';

type Entry = [string, AutoImport];
type Options = Record<string, unknown>;

const pascalCase = (name: string): string => capitalize(camelize(name));

export function readAutoComponents(
  files: ProjectFiles,
  options: Options,
  webRoot: string,
): Supplied & { directives: Supplied['imports'] } {
  const declared = declaredImports(files, declarationPath(options, 'components.d.ts', webRoot)).filter(
    ([, { from }]) => from !== 'vue-router',
  );
  const declaredDirectives = declared.filter(([name]) => /^v[A-Z]/.test(name));
  const resolvers = listOf(options.resolvers).map((resolver) => resolverFor(resolver, files));
  const sources = resolvers.length
    ? files.paths.filter((path) => /\.(vue|[jt]sx)$/.test(path)).map((path) => files.read(path) ?? '')
    : [];
  const resolve = (pattern: RegExp, kind: 'component' | 'directive'): Entry[] => {
    const names = new Set(sources.flatMap((source) => source.match(pattern) ?? []));
    return [...names].map(pascalCase).flatMap((name): Entry[] => {
      const entry = resolvers.map((resolver) => resolver?.[kind]?.(name)).find(Boolean);
      return entry ? [[name, entry]] : [];
    });
  };
  return {
    imports: Object.fromEntries([
      ...declared.filter((entry) => !declaredDirectives.includes(entry)),
      // The second form is a tag in Pug.
      ...resolve(/(?<=<)[A-Za-z][\w-]*|(?<=^\s*)[a-z]+-[\w-]+(?=[(.#\s])/gm, 'component'),
      ...scanComponents(files, options, webRoot),
    ]),
    directives: Object.fromEntries([
      ...declaredDirectives.map(([name, entry]): Entry => [name.slice(1), entry]),
      ...resolve(/(?<=[\s(]v-)[\w-]+/g, 'directive'),
    ]),
    isComplete: declared.length > 0 || resolvers.every(Boolean),
  };
}

function scanComponents(files: ProjectFiles, options: Options, webRoot: string): Entry[] {
  const strings = (value: unknown): string[] => listOf(value).filter(isString);
  const folders = strings(options.dirs ?? 'src/components').map((folder) => projectPath(folder, webRoot));
  const extensions = strings(options.extensions ?? 'vue');
  const depth = options.deep === false ? '' : '**/';
  const globs = options.globs
    ? strings(options.globs).map((glob) =>
        glob.replace(/^(!?)(.*)/, (_, not, path) => not + projectPath(path, webRoot)),
      )
    : folders.flatMap((folder) => extensions.map((extension) => `${folder}/${depth}*.${extension}`));
  const ignore = globs.filter((glob) => glob.startsWith('!')).map((glob) => glob.slice(1));
  const matches = picomatch(
    globs.filter((glob) => !glob.startsWith('!')),
    { ignore },
  );
  const entries = files.paths
    .filter((path) => matches(path))
    .map((path): Entry => [componentName(path, folders, options), { from: `./${path}`, imported: 'default' }]);
  // Of two components with one name the plugin keeps the first.
  return options.allowOverrides ? entries : entries.reverse();
}

function componentName(path: string, roots: string[], options: Options): string {
  const { dir, name } = posix.parse(path);
  const prefix = isString(options.prefix) ? pascalCase(options.prefix) : '';
  if (!options.directoryAsNamespace) return prefix + pascalCase(name === 'index' ? posix.basename(dir) : name);
  const root = roots.find((folder) => `${dir}/`.startsWith(`${folder}/`)) ?? dir;
  const folders = dir
    .slice(root.length)
    .split('/')
    .filter((folder) => !listOf(options.globalNamespaces).includes(folder));
  const words = [
    ...folders.map((folder) => folder.replace(/[^a-z\d-]/gi, '')),
    name.toLowerCase() === 'index' ? '' : name,
  ];
  const joined: string[] = [];
  for (const word of words.map(pascalCase)) {
    const endings = joined.map((_, index) => joined.slice(-index - 1).join(''));
    const repeated = options.collapseSamePrefixes ? endings.find((ending) => ending && word.startsWith(ending)) : '';
    joined.push(word.slice(repeated?.length ?? 0));
  }
  return prefix + joined.join('');
}
