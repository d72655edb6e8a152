const path = require('node:path');
const ts = require('typescript');
const { fixtures, readFolder } = require('./fixtures');

const root = path.join(__dirname, '../..');

test('the outputs pass a strict type check against the runtime', () => {
  const files = fixtures.flatMap(({ outputFolder }) =>
    Object.keys(readFolder(outputFolder)).map((file) => path.join(outputFolder, file)),
  );
  const sources = files.filter((file) => /\.[jt]sx?$/.test(file));
  const { options } = ts.convertCompilerOptionsFromJson(
    {
      target: 'ES2023',
      module: 'ESNext',
      moduleResolution: 'bundler',
      jsx: 'react-jsx',
      strict: true,
      allowJs: true,
      noEmit: true,
      skipLibCheck: true,
      verbatimModuleSyntax: true,
      types: ['vite/client', 'node'],
      paths: {
        '@vueshift/runtime/*': [path.join(root, 'runtime/src/*/index.ts')],
        '@vueshift/runtime': [path.join(root, 'runtime/src/index.ts')],
      },
    },
    root,
  );
  const program = ts.createProgram(sources, options);
  const faults = sources.flatMap((file) => program.getSemanticDiagnostics(program.getSourceFile(file)));
  expect(sources.length).toBeGreaterThan(fixtures.length);
  expect(
    faults.map(
      ({ file, messageText }) =>
        `${path.relative(root, file.fileName)}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
    ),
  ).toEqual([]);
});
