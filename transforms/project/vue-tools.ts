// The packages that serve only to build, check or test Vue code.

export const VUE_PLUGIN = /^@vitejs\/plugin-vue$/;
export const VUE_JSX_PLUGIN = /^@vitejs\/plugin-vue-jsx$/;
export const AUTO_IMPORT_PLUGIN = /^unplugin-auto-import(\/vite|\/webpack)?$/;
export const AUTO_COMPONENTS_PLUGIN = /^unplugin-vue-components(\/vite|\/webpack)?$/;
export const RESOLVER_MODULE =
  /^(unplugin-(vue-components\/resolvers|icons\/resolver)|@(primevue|vant)\/auto-import-resolver)$/;
export const SVG_PLUGIN = /^vite-svg-loader$/;

/** Vite plugins that have nothing to do once no `.vue` file is left. */
export const SFC_PLUGIN =
  /^(vite-plugin-vue-(devtools|inspector|setup-extend(-plus)?|type-imports)|unplugin-vue-(define-options|setup-extend(-plus)?|inspector|macros)|vue-macros)(\/vite)?$/;

/** Vite plugins that make routes or components out of files, which vueshift does not replace. */
export const GENERATING_PLUGIN =
  /^(unplugin-vue-(router|markdown)|vite-plugin-(pages|md|vue-layouts(-next)?|vue-markdown)|vue-router(?=\/vite)|vite-ssg)(\/vite)?$/;

export const VUE_LINT_PACKAGE =
  /^(eslint-plugin-(vue|vuejs-accessibility|vue-scoped-css)|vue-eslint-parser|@vue\/eslint-config-(typescript|prettier)|@rushstack\/eslint-patch)(\/|$)/;

export const VUE_TEST_PACKAGE =
  /^(@vue\/test-utils|@testing-library\/vue|vitest-browser-vue|@vue\/vue3-jest|cypress\/vue)$/;

export const VUE_CLI_PACKAGE =
  /^(@vue\/cli-|vue-cli-plugin-|@vue\/babel-preset-app$|(sass|less|stylus|style-resources|vue|vue-style|pug-plain)-loader$|@types\/webpack-env$)/;

const COMPILER_PACKAGE =
  /^(vue-tsc|@vue\/(compiler-\w+|babel-plugin-jsx|language-\w+|typescript-plugin|runtime-\w+)|@volar\/.*)$/;

const REPLACED = [
  VUE_PLUGIN,
  VUE_JSX_PLUGIN,
  AUTO_IMPORT_PLUGIN,
  AUTO_COMPONENTS_PLUGIN,
  RESOLVER_MODULE,
  SVG_PLUGIN,
  SFC_PLUGIN,
  VUE_LINT_PACKAGE,
  VUE_TEST_PACKAGE,
  VUE_CLI_PACKAGE,
  COMPILER_PACKAGE,
];

/** It leaves package.json when nothing names it any more. */
export const isReplacedTool = (name: string): boolean => REPLACED.some((pattern) => pattern.test(name));

export const isVueTool = (name: string): boolean =>
  isReplacedTool(name) || /(^|[/-])(eslint|stylelint|prettier|babel|vite|unplugin|tsconfig|rollup)($|[/-])/.test(name);
