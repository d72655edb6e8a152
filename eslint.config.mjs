import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const forbidImports = (files, regex, message) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] },
});

export default defineConfig(
  globalIgnores(['**/dist', 'coverage', '__testfixtures__', 'examples']),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: {
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  { files: ['**/*.js', '**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  { files: ['__tests__/**'], languageOptions: { globals: globals.jest } },
  forbidImports(
    ['transforms/**'],
    '^(node:)?(fs|child_process)(/|$)|^(\\.\\./)+(runner|runtime(?!/src/((dom/(attribute|event)-|component/)names|builtins/transition/props)$))(/|$)',
    "Transforms touch no disk, and import only the runtime's tables of names.",
  ),
  forbidImports(['runtime/**'], '^(\\.\\./)+(runner|transforms)(/|$)', 'The runtime stands alone.'),
);
