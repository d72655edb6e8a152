// The plugin list of a Vite config.
import * as t from '@babel/types';
import type { Project } from './Project';
import { readAutoComponents } from './read/auto-components';
import { readAutoImports } from './read/auto-imports';
import { settings } from './read/build-config';
import { customElementPattern } from './read/custom-elements';
import type { ConfigFile } from './source/ConfigFile';
import { evaluate, recordOf } from './source/evaluate';
import { addImport, callsFrom, importsOf, originOf, removeUnusedImports, usesOf } from './source/imports';
import { insertItem, itemsOf, propertyOf, removeItem, removeStatement } from './source/lists';
import { importers, needsVuePlugin, RUNTIME, vueJsxFiles } from './usage';
import * as tools from './vue-tools';

export const REACT_PLUGIN = /^@vitejs\/plugin-react(-swc|-oxc)?$/;
const ICON_PLUGIN = /^unplugin-icons\/vite$/;
const ANY_VUE_PLUGIN = /^@vitejs\/plugin-vue(-jsx)?$/;

export function addPluginAfter(file: ConfigFile, neighbour: RegExp, plugin: string): void {
  for (let index = callsFrom(file, neighbour).length - 1; index >= 0; index--) {
    const call = callsFrom(file, neighbour)[index];
    const [parent] = file.visits().find(({ node }) => node === call)!.ancestors;
    if (t.isArrayExpression(parent)) insertItem(file, parent, plugin, itemsOf(parent).indexOf(call) + 1);
    // Vite flattens nested lists.
    else file.splice(call.start!, call.end!, `[${file.textOf(call)}, ${plugin}]`);
  }
}

/** `VueMacros({ plugins: { vue: vue() } })` runs the plugins that it is given, and would take React's along when it goes. */
function unwrapVuePlugins(file: ConfigFile): void {
  for (const call of callsFrom(file, tools.SFC_PLUGIN).toReversed()) {
    const inner = callsFrom(file, ANY_VUE_PLUGIN).filter(({ start }) => start! > call.start! && start! < call.end!);
    if (inner.length) file.replace(call, file.textOf(inner[0]));
  }
}

export function addReactPlugin(project: Project, file: ConfigFile): void {
  if (!project.hasVueFiles) unwrapVuePlugins(file);
  const neighbour = [tools.VUE_PLUGIN, tools.VUE_JSX_PLUGIN].find((plugin) => callsFrom(file, plugin).length);
  if (!neighbour || callsFrom(file, REACT_PLUGIN).length) return;
  for (const { node } of settings([file], 'isCustomElement')) {
    if (customElementPattern(file, node)) continue;
    const message = 'Which tags `isCustomElement` accepts could not be read, so they were taken for components.';
    project.report('build-plugin-kept', message, file.path, 'isCustomElement');
  }
  addPluginAfter(file, neighbour, `${addImport(file, '@vitejs/plugin-react', 'default', 'react', ANY_VUE_PLUGIN)}()`);
}

export function removeVuePlugins(project: Project, file: ConfigFile): void {
  const hasRouteTable =
    project.setup.pagesFolder !== undefined &&
    !project.hasVueFiles &&
    !importers(project).has('vue-router/auto-routes');
  if (hasRouteTable) removePlugin(file, tools.ROUTES_PLUGIN);
  const isReplaced = (from: string): boolean => hasRouteTable && from === 'unplugin-vue-router';
  for (const { from } of importsOf(file).filter(
    ({ from }) => tools.GENERATING_PLUGIN.test(from) && !isReplaced(from),
  )) {
    project.report(
      'build-plugin-kept',
      `${from} generates Vue code from files, and does not see React components.`,
      file.path,
      from,
    );
  }
  const remainingJsx = [...vueJsxFiles(project), ...project.matching(/\.vue$/)];
  if (remainingJsx.length) limitVueJsx(file, vueJsxFiles(project));
  else removePlugin(file, tools.VUE_JSX_PLUGIN);
  if (!needsVuePlugin(project)) removePlugin(file, tools.VUE_PLUGIN);
  if (project.hasVueFiles) return findMigratedComponents(project, file);
  removePlugin(file, tools.SFC_PLUGIN);
  const madeVueSvgs = [replaceSvgLoader(project, file), retargetIcons(file)].includes(true);
  if (madeVueSvgs) addSvgAttributes(file);
  removeUnplugin(project, file, tools.AUTO_COMPONENTS_PLUGIN, readAutoComponents);
  if (!reliesOnAutoImports(project)) removeUnplugin(project, file, tools.AUTO_IMPORT_PLUGIN, readAutoImports);
  if (callsFrom(file, tools.AUTO_IMPORT_PLUGIN).length) return;
  removeUnusedImports(file, tools.RESOLVER_MODULE);
  removeUnusedImports(file, /^(unplugin-vue-router|vue-router\/unplugin)$/);
}

/** The templates that stay still name the components that have left, and expect the plugin to import them. */
function findMigratedComponents(project: Project, file: ConfigFile): void {
  const hasLeft = ({ from }: { from: string }): boolean => project.renames.has(from.replace(/^\.\//, ''));
  const [call] = callsFrom(file, tools.AUTO_COMPONENTS_PLUGIN);
  if (!call || !Object.values(project.setup.autoComponents).some(hasLeft)) return;
  const [options] = call.arguments;
  const written = propertyOf(options, 'extensions');
  if (written && /[jt]sx/.test(file.textOf(written))) return;
  const setting = `extensions: [${['vue', 'tsx', 'jsx'].map((name) => file.quote(name)).join(', ')}]`;
  if (!options) insertItem(file, call, `{ ${setting} }`);
  else if (t.isObjectExpression(options) && !written && !propertyOf(options, 'globs'))
    insertItem(file, options, setting);
  else {
    const message = 'Make this plugin find .tsx and .jsx files too, or the remaining templates lose those components.';
    project.report('build-plugin-kept', message, file.path, `${file.textOf(call.callee)}(`);
  }
}

function removePlugin(file: ConfigFile, plugin: RegExp): void {
  file.rewrite(({ node, ancestors }) => {
    if (!t.isCallExpression(node) || !plugin.test(originOf(file, node.callee)?.from ?? '')) return;
    const isConditional = t.isLogicalExpression(ancestors[0], { operator: '&&' }) && ancestors[0].right === node;
    const [item, parent, grandparent] = isConditional ? ancestors : [node, ...ancestors];
    const isPushed = t.isCallExpression(parent) && /\.(push|unshift)$/.test(file.textOf(parent.callee));
    const standsAlone = isPushed && parent.arguments.length === 1 && t.isExpressionStatement(grandparent);
    if (standsAlone && t.isBlock(ancestors[ancestors.indexOf(grandparent) + 1])) removeStatement(file, grandparent);
    else if (t.isArrayExpression(parent) || isPushed) removeItem(file, parent, item);
    else if (!removeVariable(file, parent, grandparent)) file.replace(node, 'undefined');
  });
  removeUnusedImports(file, plugin);
}

/** Takes a step towards removing `const plugin = …`, if only plugin lists use it. */
function removeVariable(file: ConfigFile, declarator: t.Node, declaration: t.Node): boolean {
  if (!t.isVariableDeclarator(declarator) || !t.isIdentifier(declarator.id)) return false;
  const isAlone = t.isVariableDeclaration(declaration) && declaration.declarations.length === 1;
  const isExported = file.statements.some(
    (node) => t.isExportNamedDeclaration(node) && node.declaration === declaration,
  );
  const uses = usesOf(file, declarator.id.name);
  if (!isAlone || isExported || !uses.every(({ ancestors }) => t.isArrayExpression(ancestors[0]))) return false;
  if (uses.length) removeItem(file, uses[0].ancestors[0] as t.ArrayExpression, uses[0].node);
  else removeStatement(file, declaration);
  return true;
}

/** unplugin-icons can make its components for either framework. */
function retargetIcons(file: ConfigFile): boolean {
  const [call] = callsFrom(file, ICON_PLUGIN);
  if (!call || propertyOf(call.arguments[0], 'jsx')) return false;
  const setting = `compiler: ${file.quote('jsx')}, jsx: ${file.quote('react')}`;
  const [options] = call.arguments;
  const compiler = propertyOf(options, 'compiler');
  if (compiler) file.replace(compiler, setting);
  else if (t.isObjectExpression(options)) insertItem(file, options, setting);
  else if (!options) insertItem(file, call, `{ ${setting} }`);
  return true;
}

function addSvgAttributes(file: ConfigFile): void {
  const neighbour = callsFrom(file, ICON_PLUGIN).length ? ICON_PLUGIN : /^vite-plugin-svgr$/;
  addPluginAfter(
    file,
    neighbour,
    `${addImport(file, `${RUNTIME}/vite`, 'svgAttributes', 'svgAttributes', neighbour)}()`,
  );
}

/** While both kinds of JSX exist, Vue's compiler must only see its own. */
function limitVueJsx(file: ConfigFile, paths: string[]): void {
  const [call] = callsFrom(file, tools.VUE_JSX_PLUGIN);
  if (!call) return;
  const include = `include: [${['/\\.vue\\b.*\\.[jt]sx$/', ...paths.map((path) => file.quote(path))].join(', ')}]`;
  const [options] = call.arguments;
  const existing = propertyOf(options, 'include');
  if (existing) file.replace(existing, include);
  else if (t.isObjectExpression(options)) insertItem(file, options, include);
  else if (!options) insertItem(file, call, `{ ${include} }`);
}

function replaceSvgLoader(project: Project, file: ConfigFile): boolean {
  if (!callsFrom(file, tools.SVG_PLUGIN).length) return false;
  const svgr = addImport(file, 'vite-plugin-svgr', 'default', 'svgr', tools.SVG_PLUGIN);
  const query = project.setup.svgComponents === 'default' ? '(\\?component)?' : '\\?component';
  for (let call; ([call] = callsFrom(file, tools.SVG_PLUGIN)).length;) {
    if (recordOf(evaluate(file, call.arguments[0])).defaultImport === 'raw') {
      project.report(
        'build-plugin-kept',
        'An SVG import without a query now gives a URL; add `?raw` for its text.',
        file.path,
        'defaultImport',
      );
    }
    const [options] = call.arguments;
    const settings = [`include: /\\.svg${query}$/`];
    // The loader ran SVGO, with its own defaults and not svgr's.
    if (recordOf(evaluate(file, options)).svgo !== false) {
      const given = propertyOf(options, 'svgoConfig');
      const plugins = ['@svgr/plugin-svgo', '@svgr/plugin-jsx'].map((name) => file.quote(name)).join(', ');
      settings.push(`svgrOptions: { plugins: [${plugins}], ${given ? file.textOf(given) : 'svgoConfig: {}'} }`);
    }
    file.replace(call, `${svgr}({\n${settings.map((setting) => `${file.indentUnit}${setting},\n`).join('')}})`);
  }
  removeUnusedImports(file, tools.SVG_PLUGIN);
  return true;
}

function removeUnplugin(project: Project, file: ConfigFile, plugin: RegExp, read: typeof readAutoImports): void {
  const unknown = callsFrom(file, plugin).find((call) => {
    const options = call.arguments.length ? evaluate(file, call.arguments[0]) : {};
    return !options || !read(project.input.files, recordOf(options), project.setup.webRoot).isComplete;
  });
  if (!unknown) return removePlugin(file, plugin);
  const name = file.textOf(unknown.callee);
  const message = `Not all that ${name} imports is known. Build once before migrating, so that it writes its declaration file.`;
  project.report('build-plugin-kept', message, file.path, `${name}(`);
}

/** Whether a module that this run did not migrate calls a function that it does not import. */
function reliesOnAutoImports(project: Project): boolean {
  const migrated = new Set(project.input.results.filter(({ status }) => status !== 'failed').map(({ path }) => path));
  return Object.keys(project.input.facts).some((path) => {
    const source = migrated.has(path) || path.endsWith('.d.ts') ? '' : (project.read(path) ?? '');
    return [...source.matchAll(/(?<![.\w$])(\w+)[(<]/g)].some(
      ([, name]) =>
        Object.hasOwn(project.setup.autoImports, name) &&
        !new RegExp(`\\b(import\\b[^;'"]*|(const|let|function)\\s+)\\b${name}\\b`).test(source),
    );
  });
}
