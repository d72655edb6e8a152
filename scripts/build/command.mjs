// One bundle holds the command, the worker, the API and the transforms. Small files beside it start each.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { build } from 'esbuild';
import { emitDeclarations } from './declarations.mjs';
import { publish, root } from './files.mjs';
import { licensesOf } from './licenses.mjs';
import { bundleFile, cacheFile, evaluate, headerFor } from './load.cjs';

const dist = path.join(root, 'dist');
const ENTRIES = {
  cli: './runner/cli/main',
  worker: './runner/pool/worker',
  api: './runner',
  transforms: './transforms',
};

export async function buildCommand() {
  const { source, inputs } = await bundle();
  const header = headerFor(source);
  const isBuilt =
    fs.existsSync(cacheFile(dist)) && fs.readFileSync(cacheFile(dist)).subarray(0, header.length).equals(header);
  if (isBuilt) return;

  const { script, entries } = evaluate(source, dist);
  const files = { ...starters(entries), 'load.js': fs.readFileSync(path.join(import.meta.dirname, 'load.cjs')) };
  // V8 keeps the code of the functions that have run.
  await entries
    .api()
    .migrate({ input: path.join(root, 'examples/reading-list'), dry: true, cpus: 0, format: false, runtime: '*' });
  publish(bundleFile(dist), source);
  for (const [name, text] of Object.entries(files)) publish(path.join(dist, name), text);
  publish(path.join(dist, 'licenses.txt'), licensesOf(inputs));
  publish(cacheFile(dist), Buffer.concat([header, script.createCachedData()]));
}

export async function buildApiTypes() {
  for (const [name, text] of await emitDeclarations([path.join(root, 'runner/index.ts')], root)) {
    publish(path.join(dist, 'types', name), text);
  }
}

/** What package.json lists under "dependencies" stays outside. Each entry runs only when it is asked for. */
async function bundle() {
  const { dependencies } = createRequire(import.meta.url)('../../package.json');
  const contents = Object.entries(ENTRIES)
    .map(([name, file]) => `exports.${name} = () => require('${file}');`)
    .join('\n');
  const { outputFiles, metafile } = await build({
    absWorkingDir: root,
    stdin: { contents, resolveDir: root },
    bundle: true,
    // Users need Babel's package only for the types of a plugin's tree.
    external: Object.keys(dependencies).filter((name) => name !== '@babel/types'),
    plugins: [leaveOutPreprocessors, shareWrappers],
    // Its main file loads its parts in a way that no bundler can follow.
    alias: { 'jsonc-parser': 'jsonc-parser/lib/esm/main.js' },
    platform: 'node',
    format: 'cjs',
    target: 'node20',
    supported: { 'dynamic-import': false },
    define: { 'import.meta.dirname': '__dirname', 'import.meta.filename': '__filename' },
    legalComments: 'none',
    metafile: true,
    write: false,
    logLevel: 'warning',
  });
  const code = `(function (module, exports, require, __dirname, __filename) {\n${outputFiles[0].text}})`;
  const source = `// ${createHash('sha256').update(code).digest('hex')}\n${code}`;
  return { source, inputs: Object.keys(metafile.inputs) };
}

/** Vue's compiler can load dozens of template engines and preprocessors on demand. vueshift never asks it to. */
const leaveOutPreprocessors = {
  name: 'leave-out-preprocessors',
  setup(bundler) {
    const compiler = path.join(root, 'node_modules/@vue/compiler-sfc');
    const { dependencies } = JSON.parse(fs.readFileSync(path.join(compiler, 'package.json'), 'utf8'));
    bundler.onResolve({ filter: /^[^.]/ }, ({ importer, path: name }) =>
      /[\\/]compiler-sfc[\\/]dist[\\/]/.test(importer) && !dependencies[name] ? { external: true } : undefined,
    );
  },
};

/** esbuild copies a CommonJS package's exports for each module that imports it. These have hundreds, so copy once. */
const shareWrappers = {
  name: 'share-wrappers',
  setup(bundler) {
    bundler.onResolve({ filter: /^(@babel\/types|@vue\/shared)$/ }, ({ kind, namespace, path: name }) =>
      kind === 'import-statement' && namespace !== 'shared' ? { path: name, namespace: 'shared' } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: 'shared' }, ({ path: name }) => ({
      contents: `export * from '${name}';`,
      resolveDir: root,
    }));
  },
};

function starters(entries) {
  const start = (entry, folder = '.') => `require('${folder}/load.js').load().${entry}()`;
  // Spelled out, so that Node finds the names when an ES module imports them.
  const exported = Object.keys(entries.api()).map((name) => `exports.${name} = api.${name};\n`);
  const forJscodeshift = entries
    .transforms()
    .transforms.map(({ name }) => [
      `transforms/${name}.js`,
      `module.exports = ${start('transforms', '..')}.transforms.find(({ name }) => name === '${name}');\n`,
    ]);
  return {
    'cli.js': `${start('cli')};\n`,
    'worker.js': `${start('worker')};\n`,
    'index.js': `const api = ${start('api')};\n${exported.join('')}`,
    ...Object.fromEntries(forJscodeshift),
  };
}
