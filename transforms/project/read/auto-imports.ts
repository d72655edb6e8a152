// What unplugin-auto-import supplies.
import { posix } from 'node:path';
import * as t from '@babel/types';
import { camelize } from '@vue/shared';
import picomatch from 'picomatch';
import type { ProjectFiles } from '../../types';
import type { AutoImport } from '../setup-types';
import { ConfigFile } from '../source/ConfigFile';
import { isRecord, isString, listOf, projectPath, recordOf } from '../source/evaluate';
import { declarationPath, declaredImports } from './declarations';
import { presetImports, VUEUSE, VUEUSE_NAME } from './presets';
import { resolverFor } from './resolvers';

type Entry = [string, AutoImport];

export interface Supplied {
  imports: Record<string, AutoImport>;
  /** No option was beyond reading, or the plugin's own declaration file made up for it. */
  isComplete: boolean;
}

export function readAutoImports(files: ProjectFiles, options: Record<string, unknown>, webRoot: string): Supplied {
  const declared = declaredImports(files, declarationPath(options, 'auto-imports.d.ts', webRoot));
  const presets = 'imports' in options ? [options.imports].flat() : [];
  const listed = presets.filter((preset) => preset !== VUEUSE).map(listedImports);
  const folders = 'dirs' in options ? [options.dirs].flat().map((dir) => (isRecord(dir) ? dir.glob : dir)) : [];
  const resolvers = listOf(options.resolvers).map((resolver) => resolverFor(resolver, files));
  const resolved = (resolvers.length ? namesIn(files, /\b[A-Z]\w+(?=\s*[.(])/g) : []).flatMap((name): Entry[] => {
    // A one-letter prefix would claim the project's own names.
    const entry = /^El[A-Z]/.test(name) && resolvers.map((resolver) => resolver?.component(name)).find(Boolean);
    return entry ? [[name, entry]] : [];
  });
  const scanned = scanFolders(files, folders.filter(isString), webRoot);
  const areAllKnown = [...listed, ...folders, ...resolvers].every(Boolean);
  const guessesVueUse = presets.includes(VUEUSE) && areAllKnown && !declared.length;
  const imports = Object.fromEntries([
    ...(guessesVueUse ? vueUseImports(files) : []),
    ...declared,
    ...resolved,
    ...listed.flatMap((entries) => entries ?? []),
    ...scanned,
  ]);
  for (const name of listOf(options.ignore).filter(isString)) delete imports[name];
  return { imports, isComplete: declared.length > 0 || areAllKnown };
}

function listedImports(item: unknown): Entry[] | undefined {
  if (isString(item)) return presetImports(item);
  if (!isRecord(item)) return undefined;
  const isPreset = isString(item.from) && Array.isArray(item.imports);
  const groups = isPreset ? [[item.from, item.imports] as [string, unknown]] : Object.entries(item);
  const entries = groups.flatMap(([from, names]) =>
    (Array.isArray(names) ? names : [undefined]).map((name): Entry | undefined => {
      const [imported, local = imported] = isRecord(name) ? [name.name, name.as] : [name].flat();
      if (!isString(imported) || !isString(local)) return undefined;
      return [local, { from, imported, ...((isPreset && item.type) || recordOf(name).type ? { type: true } : {}) }];
    }),
  );
  return entries.every((entry) => entry !== undefined) ? entries : undefined;
}

const vueUseImports = (files: ProjectFiles): Entry[] =>
  namesIn(files, /(?<![\w$])[a-z]\w+(?=[(<])/g)
    .filter((name) => VUEUSE_NAME.test(name))
    .map((name) => [name, { from: VUEUSE, imported: name }]);

function namesIn(files: ProjectFiles, pattern: RegExp): string[] {
  const sources = files.paths.filter((path) => /\.(vue|[jt]sx?)$/.test(path) && !path.endsWith('.d.ts'));
  return [...new Set(sources.flatMap((path) => files.read(path)?.match(pattern) ?? []))];
}

function scanFolders(files: ProjectFiles, folders: string[], webRoot: string): Entry[] {
  const toGlobs = (folder: string): string[] => [folder, `${folder}/*`].map((glob) => projectPath(glob, webRoot));
  const include = folders.filter((folder) => !folder.startsWith('!')).flatMap(toGlobs);
  const ignore = folders.filter((folder) => folder.startsWith('!')).flatMap((folder) => toGlobs(folder.slice(1)));
  const matches = picomatch(include, { ignore });
  return files.paths
    .filter((path) => /\.[cm]?[jt]sx?$/.test(path) && !path.endsWith('.d.ts') && matches(path))
    .flatMap(
      (path) => ConfigFile.open(path, files.read(path))?.statements.flatMap((node) => exportsOf(node, path)) ?? [],
    );
}

function exportsOf(statement: t.Statement, path: string): Entry[] {
  const entry = (name: string, type: boolean, imported = name): Entry => [
    name,
    { from: `./${path}`, imported, ...(type && { type }) },
  ];
  if (t.isExportDefaultDeclaration(statement)) {
    const { name, dir } = posix.parse(path);
    return [entry(camelize(name === 'index' ? posix.basename(dir) : name), false, 'default')];
  }
  if (!t.isExportNamedDeclaration(statement)) return [];
  const { declaration, specifiers, exportKind } = statement;
  const isType = exportKind === 'type';
  if (declaration && 'id' in declaration && t.isIdentifier(declaration.id)) return [entry(declaration.id.name, isType)];
  if (declaration) return Object.keys(t.getBindingIdentifiers(declaration)).map((name) => entry(name, isType));
  return specifiers.flatMap((specifier) => {
    if (!t.isIdentifier(specifier.exported) || specifier.exported.name === 'default') return [];
    return [entry(specifier.exported.name, isType || t.isExportSpecifier(specifier, { exportKind: 'type' }))];
  });
}
