import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { build, transform } from 'esbuild';
import { createTar } from 'nanotar';
import { emitDeclarations } from './declarations.mjs';
import { listFiles, publish, root } from './files.mjs';
import { fullSpecifier } from './specifiers.mjs';

const sourceFolder = path.join(root, 'runtime/src');
const outputFolder = path.join(root, 'runtime/dist');
const tarball = path.join(root, 'dist/runtime.tgz');
const stamp = path.join(root, 'dist/.runtime-digest');
const packageFiles = { 'package.json': 'runtime/package.json', 'README.md': 'runtime/README.md', LICENSE: 'LICENSE' };

export async function buildRuntime() {
  const sources = listFiles(sourceFolder)
    .filter((file) => /\.tsx?$/.test(file))
    .map((file) => path.join(sourceFolder, file));
  const digest = digestOf([
    ...sources,
    ...Object.values(packageFiles).map((file) => path.join(root, file)),
    ...listFiles(import.meta.dirname).map((file) => path.join(import.meta.dirname, file)),
  ]);
  const isBuilt = [tarball, outputFolder, stamp].every((file) => fs.existsSync(file));
  if (isBuilt && fs.readFileSync(stamp, 'utf8') === digest) return;

  const outputs = new Map([...(await compileModules(sources)), ...(await emitDeclarations(sources, sourceFolder))]);
  // Before version 6, Vite cannot load an ES module into a CommonJS config.
  outputs.set('vite/index.cjs', (await transform(outputs.get('vite/index.js'), { format: 'cjs' })).code);
  for (const [name, text] of outputs) publish(path.join(outputFolder, name), text);
  for (const name of listFiles(outputFolder)) {
    if (/\.[jt]s$/.test(name) && !outputs.has(name)) fs.rmSync(path.join(outputFolder, name), { force: true });
  }
  publish(tarball, pack(outputs));
  publish(stamp, digest);
}

function digestOf(files) {
  const hash = createHash('sha256');
  for (const file of files) hash.update(file).update(fs.readFileSync(file));
  return hash.digest('hex');
}

/** One output per source module: bundlers drop whole unused modules, and all entry points share one core. */
async function compileModules(sources) {
  const keepImports = {
    name: 'keep-imports',
    setup(bundler) {
      bundler.onResolve({ filter: /./ }, ({ kind, importer, path: specifier }) => {
        if (kind === 'entry-point') return undefined;
        return { external: true, path: specifier.startsWith('.') ? fullSpecifier(importer, specifier) : specifier };
      });
    },
  };
  const { outputFiles } = await build({
    absWorkingDir: root,
    entryPoints: sources.filter((file) => !file.endsWith('.d.ts')),
    outbase: sourceFolder,
    outdir: outputFolder,
    bundle: true,
    plugins: [keepImports],
    platform: 'neutral',
    format: 'esm',
    target: 'es2022',
    // Class fields become plain assignments, which are smaller and faster than the helper that defines them.
    tsconfigRaw: { compilerOptions: { useDefineForClassFields: false, jsx: 'react-jsx' } },
    write: false,
    logLevel: 'warning',
  });
  return outputFiles.map((file) => [path.relative(outputFolder, file.path).replaceAll(path.sep, '/'), file.text]);
}

/** The same sources give the same bytes, so a second migration does not change the vendored copy. */
function pack(outputs) {
  const files = [
    ...Object.entries(packageFiles).map(([name, file]) => [name, fs.readFileSync(path.join(root, file), 'utf8')]),
    ...[...outputs.keys()].sort().map((name) => [`dist/${name}`, outputs.get(name)]),
  ];
  const attrs = { mode: '644', uid: 0, gid: 0, mtime: Date.UTC(2000, 0, 1) };
  const entries = files.map(([name, data]) => ({ name: `package/${name}`, data }));
  const archive = gzipSync(createTar(entries, { attrs }), { level: 9 });
  const operatingSystemByte = 9;
  archive[operatingSystemByte] = 0xff;
  return archive;
}
