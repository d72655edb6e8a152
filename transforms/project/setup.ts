// Reads how a project is set up, from the text of its configuration alone.
import { withoutForeignTags } from '../bridge/vuetify-tags';
import type { ProjectFiles } from '../types';
import { readAliases } from './read/aliases';
import { readAutoComponents } from './read/auto-components';
import { readAutoImports } from './read/auto-imports';
import { buildConfigs, exportedObject, pluginOptions, settings, viteConfigPaths } from './read/build-config';
import { customElementPattern } from './read/custom-elements';
import { dependenciesOf, packageManagerOf, readManifest, refusalOf, vuePackagesOf } from './read/manifest';
import type { ProjectSetup } from './setup-types';
import type { ConfigFile } from './source/ConfigFile';
import { evaluate, ImportedCall, isString, projectPath } from './source/evaluate';
import { propertyOf } from './source/lists';
import { AUTO_COMPONENTS_PLUGIN, AUTO_IMPORT_PLUGIN, ROUTES_PLUGIN, SVG_PLUGIN, VUE_JSX_PLUGIN } from './vue-tools';

export type { Alias, AutoImport, PackageManager, ProjectSetup } from './setup-types';

export function readSetup(files: ProjectFiles): ProjectSetup {
  const manifest = readManifest(files);
  const dependencies = dependenciesOf(manifest);
  const configs = buildConfigs(files);
  const [viteConfig] = viteConfigPaths(files).filter((path) => !/(^|\/)vitest\./.test(path));
  const isVueCli = !viteConfig && '@vue/cli-service' in dependencies;
  const webRoot = webRootOf(configs);
  const imports = pluginOptions(configs, AUTO_IMPORT_PLUGIN).map((options) => readAutoImports(files, options, webRoot));
  const components = componentPlugins(configs).map((options) => readAutoComponents(files, options, webRoot));
  const [customElements] = settings(configs, 'isCustomElement');
  const whitespace = settings(configs, 'whitespace').map(({ file, node }) => evaluate(file, node));
  const [svg] = pluginOptions(configs, SVG_PLUGIN);
  return {
    refusal: refusalOf(files, dependencies),
    packageName: manifest.name ?? '',
    packageManager: packageManagerOf(files),
    dependencies,
    vuePackages: vuePackagesOf(files, dependencies),
    typescript: 'typescript' in dependencies || files.paths.includes('tsconfig.json'),
    bundler: isVueCli ? 'vue-cli' : viteConfig || 'vite' in dependencies ? 'vite' : 'other',
    viteConfig,
    webRoot,
    aliases: readAliases(files, configs, webRoot, isVueCli),
    autoImports: Object.assign({}, ...imports.map((supplied) => supplied.imports)),
    autoComponents: withoutForeignTags(files, Object.assign({}, ...components.map((supplied) => supplied.imports))),
    autoDirectives: Object.assign({}, ...components.map((supplied) => supplied.directives)),
    pagesFolder: pagesFolderOf(configs, webRoot),
    customElements: customElements && customElementPattern(customElements.file, customElements.node),
    whitespace: whitespace.includes('preserve') ? 'preserve' : undefined,
    vueJsx: isVueCli || '@vue/babel-plugin-jsx' in dependencies || pluginOptions(configs, VUE_JSX_PLUGIN).length > 0,
    svgComponents: svg && ((svg.defaultImport ?? 'component') === 'component' ? 'default' : 'query'),
    stylePrelude: ['additionalData', 'prependData', 'modifyVars', 'globalVars'].some(
      (key) => settings(configs, key).length,
    ),
  };
}

function pagesFolderOf(configs: ConfigFile[], webRoot: string): string | undefined {
  const [options] = pluginOptions(configs, ROUTES_PLUGIN);
  if (!options || pluginOptions(configs, /^vite-plugin-vue-layouts/).length) return undefined;
  const folder = 'routesFolder' in options ? options.routesFolder : 'src/pages';
  const areKnown = Object.keys(options).every((key) => /^(routesFolder|dts|logs|watch|routeBlockLang)$/.test(key));
  return areKnown && isString(folder) ? projectPath(folder, webRoot) : undefined;
}

function webRootOf(configs: ConfigFile[]): string {
  const viteConfigs = configs.filter(({ path }) => !/(^|\/)vitest\./.test(path));
  const root = viteConfigs
    .map((file) => evaluate(file, propertyOf(exportedObject(file), 'root')?.value))
    .find(isString);
  return root === undefined ? '' : projectPath(root);
}

/** The plugins of Vuetify and Arco import components just as their resolvers do. */
function componentPlugins(configs: ConfigFile[]): Record<string, unknown>[] {
  const vuetify = pluginOptions(configs, /^vite-plugin-vuetify$/).filter(({ autoImport }) => autoImport !== false);
  const resolving = (name: string) => () => ({ dirs: [], resolvers: [new ImportedCall('', name, [])] });
  return [
    ...vuetify.map(resolving('Vuetify3Resolver')),
    ...pluginOptions(configs, /^@arco-plugins\/vite-vue$/).map(resolving('ArcoResolver')),
    ...pluginOptions(configs, AUTO_COMPONENTS_PLUGIN),
  ];
}
