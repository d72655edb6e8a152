// Makes TypeScript check React's JSX, and stop looking for `.vue` files.
//   "jsx": "preserve"   →   "jsx": "react-jsx"
import { posix } from 'node:path';
import picomatch from 'picomatch';
import type { Project } from './Project';
import { TSCONFIG, type TsConfig } from './read/aliases';
import type { ConfigFile } from './source/ConfigFile';
import { packageOf } from './source/imports';
import { addString, mapStrings, nodeAt, parseJson, removeValue, setValue } from './source/json';
import { isReplacedTool } from './vue-tools';

const option = (name: string): string[] => ['compilerOptions', name];

export function migrateTsconfig(project: Project): void {
  for (const path of project.matching(TSCONFIG)) {
    const config = parseJson<TsConfig>(project.read(path));
    if (!config) continue;
    project.edit(path, (file) => {
      const folder = posix.dirname(path);
      const components = project.matching(/\.[jt]sx$/).map((component) => posix.relative(folder, component));
      includeComponents(project, file, config, components);
      const covered = coveredBy(parseJson<TsConfig>(file.text)!, components);
      const hasJsx = config.compilerOptions?.jsx !== undefined || config.compilerOptions?.jsxImportSource !== undefined;
      if (hasJsx || (covered.length && !inheritsJsx(project, path))) setJsx(file, config);
      const needsJs = covered.some((name) => name.endsWith('.jsx')) && /tsconfig/.test(posix.basename(path));
      if (needsJs && !inheritsJsx(project, path)) setValue(file, option('allowJs'), true);
      if (!project.hasVueFiles) dropVue(project, file);
    });
  }
}

export function coveredBy({ include, files }: TsConfig, paths: string[]): string[] {
  const patterns = (include ?? (files ? [] : ['.'])).map((pattern) => posix.normalize(pattern));
  const matches = picomatch(patterns.flatMap((pattern) => [pattern, posix.join(pattern, '**')]));
  return paths.filter((path) => matches(path));
}

function includeComponents(project: Project, file: ConfigFile, config: TsConfig, components: string[]): void {
  for (const pattern of config.include?.filter((entry) => entry.endsWith('.vue')) ?? []) {
    const missing = ['.tsx', '.jsx']
      .map((extension) => pattern.replace(/\.vue$/, extension))
      .filter((wanted) => {
        const matched = coveredBy({ include: [wanted] }, components);
        return coveredBy(config, matched).length < matched.length;
      });
    if (!project.hasVueFiles) mapStrings(file, ['include'], (entry) => (entry === pattern ? missing[0] : entry));
    for (const wanted of missing) addString(file, ['include'], wanted);
  }
}

/** Whether it extends a config of the project that gets React's JSX itself. */
function inheritsJsx(project: Project, path: string): boolean {
  const bases = [parseJson<TsConfig>(project.read(path))?.extends ?? []].flat();
  return bases.some((base) => {
    const basePath = posix.join(posix.dirname(path), base.replace(/(\.json)?$/, '.json'));
    const config = project.paths.includes(basePath) ? parseJson<TsConfig>(project.read(basePath)) : undefined;
    return (
      !!config &&
      (config.compilerOptions?.jsx !== undefined || /\.vue"|"src"/.test(JSON.stringify(config.include ?? [])))
    );
  });
}

function setJsx(file: ConfigFile, config: TsConfig): void {
  setValue(file, option('jsx'), 'react-jsx');
  // A shared config, Vue's above all, may name Vue as the source.
  const extendsOther = [config.extends ?? []].flat().some((base) => /vue|^\.\./.test(base));
  if (extendsOther) setValue(file, option('jsxImportSource'), 'react');
  else if (config.compilerOptions?.jsxImportSource === 'vue') removeValue(file, option('jsxImportSource'));
  for (const name of ['jsxFactory', 'jsxFragmentFactory']) removeValue(file, option(name));
}

function dropVue(project: Project, file: ConfigFile): void {
  removeValue(file, ['vueCompilerOptions']);
  const isDeleted = (entry: string): boolean => {
    const path = posix.join(posix.dirname(file.path), entry);
    return project.input.files.paths.includes(path) && !project.paths.includes(path);
  };
  for (const key of ['include', 'files']) mapStrings(file, [key], (entry) => (isDeleted(entry) ? undefined : entry));
  if (!nodeAt(file, option('types'))) return;
  mapStrings(file, option('types'), (name) => {
    if (name === 'webpack-env' && project.matching(/^vite\.config\./).length) return 'vite/client';
    if (name.startsWith('unplugin-icons/types/vue')) return 'unplugin-icons/types/react';
    return isReplacedTool(packageOf(name)) || /^vue\/(jsx|macros|ref-macros)/.test(name) ? undefined : name;
  });
}
