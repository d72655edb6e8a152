// Gives the build React's plugin, and takes out Vue's once nothing needs them.
//   plugins: [vue()]   →   plugins: [react()]
import * as t from '@babel/types';
import { componentExtensions } from './globs';
import type { Project } from './Project';
import { buildConfigs, exportedObject, VUE_CLI_CONFIG } from './read/build-config';
import type { ConfigFile } from './source/ConfigFile';
import { definitionOf } from './source/evaluate';
import { addImport, callsFrom, originOf, removeUnusedImports } from './source/imports';
import { stringsOf } from './source/json';
import { insertItem, itemsOf, keyOf, propertyOf, removeItem } from './source/lists';
import { RUNTIME, sheetsScopedByBuild, vueReasons } from './usage';
import { addPluginAfter, addReactPlugin, REACT_PLUGIN, removeVuePlugins } from './vite-plugins';
import { VUE_PLUGIN } from './vue-tools';

const STYLE_PLUGIN = new RegExp(`^${RUNTIME}/vite$`);
/** Vue's bundler build reads these, and its Vite plugin used to define them. */
const VUE_FLAGS = {
  __VUE_OPTIONS_API__: true,
  __VUE_PROD_DEVTOOLS__: false,
  __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: false,
};

const scopesStyles = (file: ConfigFile): boolean =>
  callsFrom(file, STYLE_PLUGIN).some(({ callee }) => originOf(file, callee)?.imported !== 'svgAttributes');

export function migrateViteConfig(project: Project): void {
  const paths = buildConfigs(project)
    .map(({ path }) => path)
    .filter((path) => !VUE_CLI_CONFIG.test(path));
  const [scopedSheet] = sheetsScopedByBuild(project);
  const staying = new Set(vueReasons(project).map(({ name }) => name));
  for (const path of paths) {
    project.edit(path, (file) => {
      addReactPlugin(project, file);
      removeVuePlugins(project, file);
      if (scopedSheet && !scopesStyles(file) && callsFrom(file, REACT_PLUGIN).length) {
        addPluginAfter(
          file,
          REACT_PLUGIN,
          `${addImport(file, `${RUNTIME}/vite`, 'scopedStyles', 'scopedStyles', REACT_PLUGIN)}()`,
        );
        removeUnusedImports(file, STYLE_PLUGIN);
      }
      resolveComponents(project, file);
      dropDepartedModules(file, (name) =>
        name === 'vue' ? !staying.size : name === 'vue-router' && !staying.has(name),
      );
    });
  }

  const configs = buildConfigs(project);
  const withReact = configs.filter((file) => callsFrom(file, REACT_PLUGIN).length);
  if (!withReact.length && (project.setup.bundler !== 'other' || project.read('index.html') !== undefined)) {
    project.report(
      'build-not-migrated',
      "React's plugin could not be added to the build.",
      project.setup.viteConfig ?? 'package.json',
    );
  }
  if (scopedSheet && !configs.some(scopesStyles)) {
    project.report(
      'scope-plugin-missing',
      `${scopedSheet} has to be scoped by the build.`,
      project.setup.viteConfig ?? 'package.json',
    );
  }
  const main = withReact.find(exportedObject)?.path ?? project.setup.viteConfig;
  if (main && staying.size) project.edit(main, (file) => serveVue(file, configs));
}

/** Vue stays installed for some library. */
function serveVue(file: ConfigFile, configs: ConfigFile[]): void {
  const mentions = (text: string): boolean => configs.some((config) => config.text.includes(text));
  // With two copies, Vue's state would not drive React's renders.
  if (!mentions('@vue/reactivity')) {
    const name = file.quote('@vue/reactivity');
    const dedupe = propertyOf(section(file, 'resolve'), 'dedupe')?.value;
    if (t.isArrayExpression(dedupe)) insertItem(file, dedupe, name);
    else if (!dedupe) addSetting(file, 'resolve', `dedupe: [${name}]`);
  }
  if (configs.some((config) => callsFrom(config, VUE_PLUGIN).length)) return;
  for (const [flag, value] of Object.entries(VUE_FLAGS)) {
    if (!mentions(flag)) addSetting(file, 'define', `${flag}: ${value}`);
  }
}

function section(file: ConfigFile, key: string): t.Node | undefined {
  return definitionOf(file, propertyOf(exportedObject(file), key)?.value);
}

function addSetting(file: ConfigFile, key: string, setting: string): void {
  const [config, existing] = [exportedObject(file), section(file, key)];
  if (t.isObjectExpression(existing)) insertItem(file, existing, setting);
  else if (config && !existing) insertItem(file, config, `${key}: {\n${file.indentUnit}${setting},\n}`);
}

/** An import without an extension has to find the new files. */
function resolveComponents(project: Project, file: ConfigFile): void {
  const wanted = componentExtensions(project).map((extension) => `.${extension}`);
  file.rewrite(({ node, ancestors }) => {
    if (!t.isArrayExpression(node) || keyOf(ancestors[0]) !== 'extensions' || keyOf(ancestors[2]) !== 'resolve') return;
    const listed = stringsOf(node);
    const missing = wanted.find((extension) => !listed.some(({ value }) => value === extension));
    const vue = listed.find(({ value }) => value === '.vue');
    if (missing) insertItem(file, node, file.quote(missing));
    else if (vue && !project.hasVueFiles) removeItem(file, node, vue);
  });
}

/** The build fails on a chunk or a pre-bundled module that is no longer installed. */
function dropDepartedModules(file: ConfigFile, hasDeparted: (name: string) => boolean): void {
  file.rewrite(({ node, ancestors }) => {
    const [list] = ancestors;
    if (!t.isStringLiteral(node) || !t.isArrayExpression(list) || !hasDeparted(node.value)) return;
    const keys = ancestors.map(keyOf);
    if (keys.includes('external') || !keys.some((key) => /^(manualChunks|optimizeDeps|dedupe)$/.test(key ?? '')))
      return;
    const isChunk = keys[3] === 'manualChunks' && itemsOf(list).length === 1;
    if (isChunk) removeItem(file, ancestors[2] as t.ObjectExpression, ancestors[1]);
    else removeItem(file, list, node);
  });
  if (!hasDeparted('vue')) return;
  file.rewrite(({ node, ancestors: [resolve, setting, config] }) => {
    if (!/^dedupe: \[['"]@vue\/reactivity['"]\]$/.test(file.textOf(node)) || !t.isObjectExpression(resolve)) return;
    if (resolve.properties.length === 1 && t.isObjectExpression(config)) removeItem(file, config, setting);
    else removeItem(file, resolve, node);
  });
  file.rewrite(({ node, ancestors }) => {
    const list = ancestors[0];
    if (!t.isArrayExpression(list) || keyOf(ancestors[1]) !== 'external' || !t.isStringLiteral(node, { value: 'vue' }))
      return;
    file.replace(node, `/^react(-dom)?($|\\/)/, /^${RUNTIME.replace('/', '\\/')}/`);
  });
}
