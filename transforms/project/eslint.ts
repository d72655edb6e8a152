// Replaces ESLint's Vue set-up with the rules of hooks, in flat and in older configs.
//   ...pluginVue.configs['flat/essential']   →   { files: ['**/*.jsx'], plugins: { 'react-hooks': reactHooks }, … }
import * as t from '@babel/types';
import { componentExtensions, withReactExtensions } from './globs';
import { removeVueLintComments } from './eslint-comments';
import { migrateEslintrc } from './eslintrc';
import type { Project } from './Project';
import { lowestVersion } from './read/manifest';
import type { ConfigFile } from './source/ConfigFile';
import { addImport, importsOf, originOf, removeUnusedImports, usesOf } from './source/imports';
import { mapStrings } from './source/json';
import { insertItem, itemsOf, keyOf, propertyOf, removeItem, removeStatement, type List } from './source/lists';
import { VERSIONS } from './versions';
import { VUE_LINT_PACKAGE } from './vue-tools';

const FLAT_CONFIG = /^eslint\.config\.[cm]?[jt]s$/;
const OLDER_CONFIG = /^(\.eslintrc(\.\w+)?|package\.json)$/;
const VUE_RULES = /^(eslint-plugin-(vue|vuejs-accessibility|vue-scoped-css)|vue-eslint-parser)$/;
const VUE_TYPESCRIPT = /^@vue\/eslint-config-typescript$/;

export function migrateEslint(project: Project): void {
  if (project.hasVueFiles) return;
  for (const path of [...project.matching(FLAT_CONFIG), ...project.matching(OLDER_CONFIG)]) {
    project.edit(path, (file) => {
      if (FLAT_CONFIG.test(path)) migrateFlatConfig(project, file);
      else migrateEslintrc(project, file);
      if (path !== 'package.json') convertPatterns(project, file);
      removeVueRules(file);
    });
    const left =
      /plugin:vue\/|['"]@vue\/(standard|airbnb)|^(?!\s*(?:\/\/|\*)).*\bfrom ['"](eslint-plugin-vue|@vue\/eslint-config)/m.exec(
        project.read(path) ?? '',
      );
    if (left) project.report('lint-config', 'Some of the Vue set-up here could not be replaced.', path, left[0]);
  }
  if (lintPackages(project).length) removeVueLintComments(project);
  project.edit('.oxlintrc.json', (file) =>
    mapStrings(file, ['plugins'], (name) => (name === 'vue' ? undefined : name)),
  );
}

/** The packages that the migrated configs name, with the versions to add. */
export function lintPackages(project: Project): [string, string][] {
  const text = [...project.matching(FLAT_CONFIG), ...project.matching(OLDER_CONFIG)]
    .map((path) => project.read(path))
    .join('\n');
  const eslint = lowestVersion(project, 'eslint');
  const typescriptVersion = eslint && eslint.compare('8.57.0') < 0 ? '^5.62.0' : VERSIONS['@typescript-eslint/parser'];
  const wanted: [keyof typeof VERSIONS, RegExp, string?][] = [
    [
      'eslint-plugin-react-hooks',
      /react-hooks\/rules-of-hooks/,
      project.matching(FLAT_CONFIG).length ? undefined : '^5.2.0',
    ],
    ['eslint-plugin-react', /react\/jsx-uses-vars/],
    ['typescript-eslint', /['"]typescript-eslint['"]/],
    ['eslint-plugin-prettier', /prettier\/prettier/],
    ['eslint-config-prettier', /['"]eslint-(config|plugin)-prettier|extends[^\]]*['"]prettier['"]/],
    ['@typescript-eslint/parser', /@typescript-eslint\/parser|plugin:@typescript-eslint/, typescriptVersion],
    ['@typescript-eslint/eslint-plugin', /plugin:@typescript-eslint/, typescriptVersion],
  ];
  return wanted
    .filter(([, mention]) => mention.test(text))
    .map(([name, , version]) => [name, version ?? VERSIONS[name]]);
}

function convertPatterns(project: Project, file: ConfigFile): void {
  file.rewrite(({ node, ancestors }) => {
    if (!t.isStringLiteral(node) || !ancestors.some((ancestor) => keyOf(ancestor) === 'files')) return;
    const converted = withReactExtensions(node.value, componentExtensions(project), false);
    if (converted !== node.value) file.replace(node, file.quote(converted));
  });
}

function removeVueRules(file: ConfigFile): void {
  file.rewrite(({ node, ancestors: [parent, holder, config, list] }) => {
    if (!/^(vue|vuejs-accessibility|vue-scoped-css)\//.test(keyOf(node) ?? '') || !t.isObjectExpression(parent)) return;
    if (parent.properties.length > 1 || !t.isObjectExpression(config)) return removeItem(file, parent, node);
    const hasOtherSettings = config.properties.some(
      (item) => item !== holder && !/^(name|files)$/.test(keyOf(item) ?? ''),
    );
    if (!hasOtherSettings && isConfigList(list)) removeItem(file, list, config);
    else removeItem(file, config, holder);
  });
}

const isConfigList = (node?: t.Node): node is List => t.isArrayExpression(node) || t.isCallExpression(node);

function migrateFlatConfig(project: Project, file: ConfigFile): void {
  replaceTypeScriptConfig(file);
  // Vue's Prettier config brought the plugin of that rule.
  const prettier = file.text.includes('prettier/prettier')
    ? 'eslint-plugin-prettier/recommended'
    : 'eslint-config-prettier';
  file.rewrite(({ node }) => {
    if (t.isStringLiteral(node) && node.value.startsWith('@vue/eslint-config-prettier'))
      file.replace(node, file.quote(prettier));
  });
  if (!importsOf(file).some(({ from }) => VUE_RULES.test(from))) return;
  let react = file.text.includes('react-hooks') ? undefined : reactConfig(project, file);
  file.rewrite(({ node, ancestors: [parent, holder] }) => {
    const value = t.isObjectProperty(node) ? node.value : node;
    if (!VUE_RULES.test(originOf(file, value)?.from ?? '')) return;
    const isItem = (isConfigList(parent) || t.isObjectExpression(parent)) && itemsOf(parent).includes(node);
    if (!isItem || t.isImportDeclaration(holder) || t.isStringLiteral(node)) return;
    if (!react || t.isObjectExpression(parent) || keyOf(holder) === 'extends') return removeItem(file, parent, node);
    file.replace(node, react);
    react = undefined;
  });
  const list = file.find(t.isExportDefaultDeclaration)[0]?.declaration;
  const inner = t.isCallExpression(list) && t.isArrayExpression(list.arguments[0]) ? list.arguments[0] : list;
  if (react && isConfigList(inner)) insertItem(file, inner, react);
  file.rewrite(({ node, ancestors: [parent] }) => {
    const isVueOption = keyOf(node) === 'extraFileExtensions' && propertyOf(parent, 'extraFileExtensions');
    if (isVueOption) removeItem(file, parent as List, node);
  });
  removeUnusedImports(file, VUE_LINT_PACKAGE);
}

function replaceTypeScriptConfig(file: ConfigFile): void {
  const found = importsOf(file).find(({ from }) => VUE_TYPESCRIPT.test(from));
  if (!found) return;
  const tseslint = addImport(file, 'typescript-eslint', 'default', 'tseslint', VUE_TYPESCRIPT);
  const twins: Record<string, string> = {
    defineConfigWithVueTs: `${tseslint}.config`,
    defineConfig: `${tseslint}.config`,
    vueTsConfigs: `${tseslint}.configs`,
  };
  for (const [local, imported] of found.names) {
    for (let index = usesOf(file, local).length - 1; index >= 0; index--) {
      const { node, ancestors } = usesOf(file, local)[index];
      if (twins[imported]) file.replace(node, twins[imported]);
      else if (t.isExpressionStatement(ancestors[1])) removeStatement(file, ancestors[1]);
      else if (t.isCallExpression(ancestors[0])) file.replace(ancestors[0], `${tseslint}.configs.recommended`);
    }
  }
  removeUnusedImports(file, VUE_TYPESCRIPT);
}

function reactConfig(project: Project, file: ConfigFile): string {
  const q = (text: string): string => file.quote(text);
  const plugins = [
    `${q('react-hooks')}: ${addImport(file, 'eslint-plugin-react-hooks', 'default', 'reactHooks', VUE_RULES)}`,
  ];
  // A warning, as the runtime's `useSetup` rightly calls composables in a callback.
  const rules = [`${q('react-hooks/rules-of-hooks')}: ${q('warn')}`];
  // Before version 10, ESLint takes a component that is only used as a tag for unused.
  if (!project.setup.typescript && (lowestVersion(project, 'eslint')?.major ?? 10) < 10) {
    const name = addImport(file, 'eslint-plugin-react', 'default', 'react', VUE_RULES);
    plugins.unshift(name === 'react' ? name : `react: ${name}`);
    rules.unshift(`${q('react/jsx-uses-vars')}: ${q('error')}`);
  }
  const settings = [
    `files: [${q(withReactExtensions('**/*.vue', componentExtensions(project), false))}]`,
    'languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } }',
    `plugins: { ${plugins.join(', ')} }`,
    `rules: { ${rules.join(', ')} }`,
  ];
  return `{\n${settings.map((setting) => `${file.indentUnit}${setting},\n`).join('')}}`;
}
