import path from 'node:path';
import ts from 'typescript';

const root = path.resolve(__dirname, '../..');

test("the wrappers carry each side's types to the other, and refuse mistakes", () => {
  const fixture = path.join(root, '__testfixtures__/runtime/bridge-types.tsx');
  const { config } = ts.readConfigFile(path.join(root, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, root);
  const paths = {
    '@vueshift/runtime': [path.join(root, 'runtime/src/index.ts')],
    '@vueshift/runtime/vue': [path.join(root, 'runtime/src/vue/index.ts')],
  };
  const program = ts.createProgram([fixture], { ...options, paths });
  const errors = program.getSemanticDiagnostics(program.getSourceFile(fixture));
  expect(ts.formatDiagnostics(errors, ts.createCompilerHost(options))).toBe('');
});
