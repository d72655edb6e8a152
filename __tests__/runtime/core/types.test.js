import path from 'node:path';
import ts from 'typescript';

const root = path.resolve(__dirname, '../../..');

test('code in the generated style passes a strict type check, and mistakes do not', () => {
  const fixture = path.join(root, '__testfixtures__/runtime/types.tsx');
  const { config } = ts.readConfigFile(path.join(root, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, root);
  const paths = { '@vueshift/runtime': [path.join(root, 'runtime/src/index.ts')] };
  const program = ts.createProgram([fixture], { ...options, paths });
  const errors = program.getSemanticDiagnostics(program.getSourceFile(fixture));
  expect(ts.formatDiagnostics(errors, ts.createCompilerHost(options))).toBe('');
});
