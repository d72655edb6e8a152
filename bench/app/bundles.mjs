// Production bundles of the benchmark's apps: as written in Vue, as migrated, and as written by hand in React.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import vue from '@vitejs/plugin-vue';
import { build } from 'vite';
import { root } from '../../scripts/build/files.mjs';

const PROJECT = {
  'package.json': JSON.stringify({
    type: 'module',
    dependencies: { vue: '^3.5.0' },
    devDependencies: { vite: '^8.0.0' },
  }),
  'index.html': '<div id="app"></div>\n<script type="module" src="/src/main.ts"></script>\n',
  'src/main.ts': "import { createApp } from 'vue';\nimport App from './App.vue';\n\ncreateApp(App).mount('#app');\n",
};

/** Makes a Vue project of one of the folders here. With `flags`, migrates it. Returns its entry file. */
export function createProject(scratch, name, flags) {
  const folder = fs.mkdtempSync(path.join(scratch, `${name}-`));
  fs.cpSync(path.join(import.meta.dirname, name), path.join(folder, 'src'), { recursive: true });
  for (const [file, text] of Object.entries(PROJECT)) fs.writeFileSync(path.join(folder, file), text);
  if (flags)
    execFileSync(process.execPath, [path.join(root, 'bin/vueshift.js'), folder, '--force', '--silent', ...flags]);
  fs.symlinkSync(path.join(root, 'node_modules'), path.join(folder, 'node_modules'), 'junction');
  return path.join(
    folder,
    'src',
    fs.readdirSync(path.join(folder, 'src')).find((file) => file.startsWith('main.')),
  );
}

export async function bundle(input, external = []) {
  const { output } = await build({
    configFile: false,
    root: path.dirname(input),
    logLevel: 'error',
    plugins: [vue()],
    oxc: { jsx: { runtime: 'automatic' } },
    resolve: { alias: { '@vueshift/runtime': path.join(root, 'runtime/dist/index.js') } },
    build: { write: false, modulePreload: false, rollupOptions: { input, external } },
  });
  return output[0].code;
}
