// What a React team's own checks say of the output.
const path = require('node:path');
const { Linter } = require('eslint');
const reactHooks = require('eslint-plugin-react-hooks');
const ts = require('typescript');
const { parser } = require('typescript-eslint');
const { allNames, migrate } = require('../support/migrate');
const { cases } = require('./cases');

const root = path.join(__dirname, '../..');
const MAIN = "import { createApp } from 'vue'\nimport App from './App.vue'\ncreateApp(App).mount('#app')\n";
const modules = cases.flatMap(({ name, sources }) =>
  Object.entries(migrate({ 'main.ts': MAIN, ...sources }, allNames).output)
    .filter(([file]) => /\.[jt]sx?$/.test(file))
    .map(([file, source]) => [`${name}/${file}`, source]),
);

test('the rules of hooks hold everywhere, and all recommended rules in plain components', () => {
  const basic = { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' };
  const findings = modules.flatMap(([file, source]) => {
    const rules = source.includes("'@vueshift/runtime'") ? basic : reactHooks.configs.flat.recommended.rules;
    const config = {
      files: ['**/*.{js,jsx,ts,tsx}'],
      plugins: { 'react-hooks': reactHooks },
      languageOptions: { parser },
      rules,
    };
    return new Linter().verify(source, config, file).map(({ line, message }) => `${file}:${line} ${message}`);
  });
  expect(findings).toEqual([]);
});

test('the output passes a strict type check', () => {
  const texts = new Map(modules.map(([file, source]) => [path.join(root, 'virtual', file), source]));
  const settings = {
    target: 'ES2022',
    module: 'ESNext',
    moduleResolution: 'bundler',
    jsx: 'react-jsx',
    strict: true,
    allowJs: true,
    skipLibCheck: true,
    types: ['vite/client', 'node'],
    paths: {
      vuex: [path.join(root, 'node_modules/vuex/types/index.d.ts')],
      '@vueshift/runtime': [path.join(root, 'runtime/src/index.ts')],
      '@vueshift/runtime/*': [path.join(root, 'runtime/src/*/index.ts')],
    },
  };
  const { options } = ts.convertCompilerOptionsFromJson(settings, root);
  const host = {
    ...ts.createCompilerHost(options),
    directoryExists: undefined,
    fileExists: (file) => texts.has(file) || ts.sys.fileExists(file),
    getSourceFile: (file, version) => ts.createSourceFile(file, texts.get(file) ?? ts.sys.readFile(file), version),
  };
  const program = ts.createProgram([...texts.keys()], options, host);
  const faults = [...texts.keys()].flatMap((file) => program.getSemanticDiagnostics(program.getSourceFile(file)));
  expect(
    faults.map(({ file, messageText }) => `${file.fileName}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`),
  ).toEqual([]);
});
