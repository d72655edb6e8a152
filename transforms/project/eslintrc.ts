// ESLint's older format, where everything is named by strings: .eslintrc files and `eslintConfig` in package.json.
import * as t from '@babel/types';
import type { Project } from './Project';
import { exportedObject } from './read/build-config';
import { lowestVersion } from './read/manifest';
import type { ConfigFile } from './source/ConfigFile';
import { removeUnusedImports } from './source/imports';
import { stringsOf } from './source/json';
import { insertItem, keyOf, propertyOf, removeItem } from './source/lists';

const TWINS: [RegExp, string | undefined][] = [
  [/^plugin:(vue|vuejs-accessibility|vue-scoped-css)\//, undefined],
  [/^@vue\/(eslint-config-)?prettier\/@typescript-eslint$|^prettier\/vue$/, undefined],
  [/^@vue\/(eslint-config-)?prettier/, 'prettier'],
  [/^@vue\/(eslint-config-)?typescript\/recommended$/, 'plugin:@typescript-eslint/recommended'],
  [/^@vue\/(eslint-config-)?typescript$/, 'plugin:@typescript-eslint/base'],
  [/^vue$/, undefined],
];

export function migrateEslintrc(project: Project, file: ConfigFile): void {
  const config = (): t.ObjectExpression | undefined => {
    const node = file.path === 'package.json' ? propertyOf(file.root, 'eslintConfig')?.value : exportedObject(file);
    return t.isObjectExpression(node) ? node : undefined;
  };
  if (!config() || !/plugin:vue\//.test(file.textOf(config()!))) return;
  const key = (name: string): string => (file.isJson || /\W/.test(name) ? file.quote(name) : name);
  const valueOf = (name: string): t.Node | undefined => propertyOf(config(), name)?.value;
  const extend = (section: string, name: string, value: string): void => {
    const object = valueOf(section);
    if (!object) insertItem(file, config()!, `${key(section)}: {\n${file.indentUnit}${key(name)}: ${value}\n}`);
    else if (t.isObjectExpression(object) && !propertyOf(object, name))
      insertItem(file, object, `${key(name)}: ${value}`);
  };

  file.rewrite(({ node, ancestors }) => {
    const [list, holder] = ancestors;
    if (!t.isStringLiteral(node) || !ancestors.includes(config()!) || !t.isArrayExpression(list)) return;
    const twin = /^(extends|plugins)$/.test(keyOf(holder) ?? '') && TWINS.find(([pattern]) => pattern.test(node.value));
    if (!twin) return;
    if (twin[1] && !stringsOf(list).some(({ value }) => value === twin[1])) file.replace(node, file.quote(twin[1]));
    else removeItem(file, list, node);
  });

  // Vue's parser handed scripts on to this one. Babel's needed Vue CLI's preset, and ESLint's own reads JSX.
  const inner = propertyOf(valueOf('parserOptions'), 'parser');
  const parser =
    t.isStringLiteral(inner?.value) && !inner.value.value.includes('babel') ? inner.value.value : undefined;
  if (inner) removeItem(file, valueOf('parserOptions') as t.ObjectExpression, inner);
  const outer = propertyOf(config(), 'parser');
  if (t.isStringLiteral(outer?.value, { value: 'vue-eslint-parser' })) removeItem(file, config()!, outer);
  if (parser && !valueOf('parser')) insertItem(file, config()!, `${key('parser')}: ${file.quote(parser)}`);

  // Vue's shared configs also supplied these.
  extend('env', 'browser', 'true');
  extend('env', 'es6', 'true');
  extend(
    'parserOptions',
    'ecmaVersion',
    (lowestVersion(project, 'eslint')?.major ?? 8) < 8 ? '2020' : file.quote('latest'),
  );
  extend('parserOptions', 'sourceType', file.quote('module'));
  extend('parserOptions', 'ecmaFeatures', `{ ${key('jsx')}: true }`);
  if (!project.setup.typescript) extend('rules', 'react/jsx-uses-vars', file.quote('error'));
  extend('rules', 'react-hooks/rules-of-hooks', file.quote('warn'));
  // Vue's Prettier config brought the plugin whose rule this one sets.
  const setsPrettier =
    propertyOf(valueOf('rules'), 'prettier/prettier') &&
    !/plugin:prettier|plugins[^\]]*prettier/.test(file.textOf(config()!));
  for (const name of [
    ...(project.setup.typescript ? [] : ['react']),
    'react-hooks',
    ...(setsPrettier ? ['prettier'] : []),
  ]) {
    const plugins = valueOf('plugins');
    if (t.isArrayExpression(plugins)) insertItem(file, plugins, file.quote(name));
    else if (!plugins) insertItem(file, config()!, `${key('plugins')}: [${file.quote(name)}]`);
  }
  removeUnusedImports(file, /^@rushstack\/eslint-patch/);
}
