// Jest's transformer: TypeScript, JSX and ES modules to CommonJS, by the same compiler as the build.
const path = require('node:path');
const { transformSync } = require('esbuild');

const loaders = { '.ts': 'ts', '.mts': 'ts', '.tsx': 'tsx' };

exports.process = (source, file) =>
  transformSync(source, {
    sourcefile: file,
    loader: loaders[path.extname(file)] ?? 'jsx',
    jsx: 'automatic',
    format: 'cjs',
    target: 'node20',
    supported: { 'dynamic-import': false },
    define: {
      'import.meta.dirname': '__dirname',
      'import.meta.filename': '__filename',
      'import.meta.url': '__filename',
    },
    sourcemap: 'inline',
  });
