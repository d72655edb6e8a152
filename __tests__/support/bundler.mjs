// A process that builds apps with Vite on request. Jest cannot load Vite, and one process pays for its start only once.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import vue from '@vitejs/plugin-vue';
import vueJsx from '@vitejs/plugin-vue-jsx';
import { createJiti } from 'jiti';
import { build } from 'vite';

const checkout = path.resolve(import.meta.dirname, '../..');
const { scopedStyles } = await createJiti(import.meta.url).import('../../runtime/src/vite/index.ts');
const { exports: entries } = createRequire(import.meta.url)('../../runtime/package.json');

const runtime = Object.keys(entries).map((entry) => ({
  find: new RegExp(`^${path.posix.join('@vueshift/runtime', entry)}$`),
  replacement: path.join(checkout, 'runtime/src', entry, 'index.ts'),
}));

/** Vue's JSX plugin takes JSX away from React, so it is there only where a JSX module imports Vue. */
function vueJsxPlugin(root) {
  const folder = path.join(fs.realpathSync(root), 'src');
  const files = (fs.existsSync(folder) ? fs.readdirSync(folder, { recursive: true }) : []).map((file) =>
    path.join(folder, file),
  );
  const own = files.filter((file) => /\.[jt]sx$/.test(file) && /from 'vue'/.test(fs.readFileSync(file, 'utf8')));
  return own.length ? [vueJsx({ include: [/\.vue\?.*lang\.[jt]sx$/, ...own] })] : [];
}

async function bundle(root, outDir) {
  const modules = path.join(root, 'node_modules');
  if (!fs.existsSync(modules)) fs.symlinkSync(path.join(checkout, 'node_modules'), modules);
  await build({
    root,
    configFile: false,
    mode: 'development',
    logLevel: 'silent',
    plugins: [vue(), ...vueJsxPlugin(root), scopedStyles()],
    oxc: { jsx: { runtime: 'automatic', importSource: 'react' } },
    resolve: { alias: [...runtime, { find: '@', replacement: path.join(root, 'src') }] },
    build: { outDir, emptyOutDir: true, minify: false, reportCompressedSize: false },
  });
}

process.on('message', ({ id, root, outDir }) =>
  bundle(root, outDir).then(
    () => process.send({ id }),
    (error) => process.send({ id, error: error.message }),
  ),
);
process.on('disconnect', () => process.exit());
process.send({ id: 'ready' });
