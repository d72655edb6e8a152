// Writes the Vite config that does what vue.config.js did, still for Vue; `vite-config` then swaps the plugins.
//   publicPath: '/shop/'   →   base: '/shop/'
import * as t from '@babel/types';
import { dropTildes } from '../../style/tilde';
import type { Project } from '../Project';
import { exportedObject, VUE_CLI_CONFIG } from '../read/build-config';
import { configuredAliases } from '../read/aliases';
import { ConfigFile } from '../source/ConfigFile';
import { definitionOf } from '../source/evaluate';
import { keyOf } from '../source/lists';
import { vueJsxFiles } from '../usage';

/** Source text, or a section. */
interface Settings {
  [key: string]: string | Settings;
}

const RENAMED: Record<string, string> = {
  publicPath: 'base',
  outputDir: 'build.outDir',
  assetsDir: 'build.assetsDir',
  productionSourceMap: 'build.sourcemap',
  'devServer.port': 'server.port',
  'devServer.host': 'server.host',
  'devServer.open': 'server.open',
  'devServer.headers': 'server.headers',
  'devServer.proxy': 'server.proxy',
  'css.sourceMap': 'css.devSourcemap',
  'css.loaderOptions.less.lessOptions': 'css.preprocessorOptions.less',
};
const PRELUDE = /^css\.loaderOptions\.(sass|scss|less|stylus)\.(additionalData|prependData|data)$/;
/** Vite has no need of these. Aliases are read with the rest of the set-up. */
const NOT_NEEDED =
  /^(transpileDependencies|lintOnSave|parallel|configureWebpack\.(resolve\.alias|devtool|performance)|devServer\.(hot|client|overlay|historyApiFallback))$/;
const SECTION = /^(devServer|css(\.loaderOptions(\.\w+)?)?|configureWebpack(\.resolve)?)$/;

const quote = (text: string): string => `'${text.replace(/['\\]/g, '\\$&')}'`;

export function writeViteConfig(project: Project): void {
  const hasJsx = vueJsxFiles(project).length > 0;
  const aliases = project.setup.aliases.map(({ find, replacement }) => [
    find,
    `fileURLToPath(new URL(${quote(`./${replacement}`)}, import.meta.url))`,
  ]);
  const settings: Settings = {
    plugins: hasJsx ? '[vue(), vueJsx()]' : '[vue()]',
    envPrefix: "['VITE_', 'VUE_APP_']",
    resolve: { alias: Object.fromEntries(aliases) },
    server: { port: '8080' },
  };
  if (project.hasVueFiles)
    set(settings, 'resolve.extensions', "['.mjs', '.js', '.ts', '.jsx', '.tsx', '.json', '.vue']");

  const [oldPath] = project.matching(VUE_CLI_CONFIG);
  const old = oldPath ? ConfigFile.open(oldPath, project.read(oldPath)) : undefined;
  const options = old && exportedObject(old);
  const left = options ? carryOver(old, options, '', settings) : oldPath ? ['The configuration'] : [];
  for (const name of left)
    project.report('vue-cli-option', `${name} was not carried over.`, oldPath, name.split('.').at(-1));
  // The old file also stays for the sake of its comments.
  if (oldPath && !left.length && !/(^|\s)\/[/*]/.test(old!.text)) project.remove(oldPath);

  const imports = [
    "import { fileURLToPath } from 'node:url'",
    "import { defineConfig } from 'vite'",
    "import vue from '@vitejs/plugin-vue'",
    ...(hasJsx ? ["import vueJsx from '@vitejs/plugin-vue-jsx'"] : []),
  ];
  project.write(
    `vite.config.${project.setup.typescript ? 'mts' : 'mjs'}`,
    `${imports.join('\n')}\n\nexport default defineConfig(${print(settings, '')})\n`,
  );
}

/** Gives the names of the options that it could not carry over. */
function carryOver(file: ConfigFile, options: t.ObjectExpression, prefix: string, settings: Settings): string[] {
  return options.properties.flatMap((item) => {
    const name = prefix + (keyOf(item) ?? file.textOf(item));
    const value = t.isObjectProperty(item) ? definitionOf(file, item.value) : undefined;
    if (NOT_NEEDED.test(name) || (name === 'chainWebpack' && onlySetsAliases(file, item))) return [];
    if (SECTION.test(name) && t.isObjectExpression(value)) return carryOver(file, value, `${name}.`, settings);
    const language = PRELUDE.exec(name)?.[1];
    // What sass-loader is given for `sass` also applies to SCSS.
    const isScss = language === 'sass' && !!value && file.textOf(value).includes(';');
    const target = language ? `css.preprocessorOptions.${isScss ? 'scss' : language}.additionalData` : RENAMED[name];
    const text =
      value &&
      target &&
      isSelfContained(value) &&
      (name === 'devServer.proxy' ? proxyOf(file, value) : textOf(file, value));
    if (!text) return [name];
    set(settings, target, language ? dropTildes(text) : text);
    return [];
  });
}

function onlySetsAliases(file: ConfigFile, hook: t.Node): boolean {
  const body = t.isObjectProperty(hook) ? hook.value : hook;
  if (!t.isFunction(body) || !t.isBlockStatement(body.body) || !configuredAliases([file], '').length) return false;
  return body.body.body.every((statement) => /^\w+\.resolve\s*\.alias\b/.test(file.textOf(statement)));
}

/** It names nothing from the old file, so it means the same in the new one. */
function isSelfContained(value: t.Node): boolean {
  let result = !t.isIdentifier(value);
  t.traverse(value, (node, path) => {
    const [parent, grandparent] = [path.at(-1)?.node, path.at(-2)?.node];
    if (t.isIdentifier(node) && parent && t.isReferenced(node, parent, grandparent) && node.name !== 'process')
      result = false;
  });
  return result;
}

function textOf(file: ConfigFile, node: t.Node): string {
  return t.isTemplateLiteral(node)
    ? file.textOf(node)
    : file.textOf(node).replaceAll(`\n${file.indentAt(node)}`, '\n    ');
}

/** `pathRewrite: { '^/api': '' }` → `rewrite: (path) => path.replace(/^\/api/, '')` */
function proxyOf(file: ConfigFile, proxy: t.Node): string | undefined {
  if (!t.isObjectExpression(proxy)) return undefined;
  const copy = ConfigFile.open('proxy.js', `(${textOf(file, proxy)})`)!;
  copy.rewrite(({ node }) => {
    if (keyOf(node) !== 'pathRewrite' || !t.isObjectProperty(node) || !t.isObjectExpression(node.value)) return;
    const calls = node.value.properties.map((rule) =>
      t.isObjectProperty(rule) && keyOf(rule)
        ? `.replace(${new RegExp(keyOf(rule)!)}, ${copy.textOf(rule.value)})`
        : undefined,
    );
    if (calls.every(Boolean)) copy.replace(node, `rewrite: (path) => path${calls.join('')}`);
  });
  return copy.text.includes('pathRewrite') ? undefined : copy.text.slice(1, -1);
}

function set(settings: Settings, path: string, text: string): void {
  const keys = path.split('.');
  const section = keys.slice(0, -1).reduce((outer, key) => {
    const inner = outer[key];
    return (outer[key] = typeof inner === 'string' ? { '...': inner } : (inner ?? {}));
  }, settings);
  const existing = section[keys.at(-1)!];
  if (typeof existing === 'object') existing['...'] = text;
  else section[keys.at(-1)!] = text;
}

function print(settings: Settings, indent: string): string {
  const lines = Object.entries(settings).map(([key, value]) => {
    const label = key === '...' ? key : `${/^\w+$/.test(key) ? key : quote(key)}: `;
    return `${indent}  ${label}${typeof value === 'string' ? value : print(value, `${indent}  `)},\n`;
  });
  return `{\n${lines.join('')}${indent}}`;
}
