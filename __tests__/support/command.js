// Small Vue projects in temporary git repositories, and the real command to run on them.
const { execFileSync, spawn } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');

const checkout = path.resolve(__dirname, '../..');
const bin = path.join(checkout, 'bin/vueshift.js');
const folders = [];

afterAll(() => folders.forEach((folder) => fs.rmSync(folder, { recursive: true, force: true })));

const env = {
  ...process.env,
  NO_COLOR: '1',
  GIT_CONFIG_GLOBAL: os.devNull,
  GIT_CONFIG_NOSYSTEM: '1',
  GIT_AUTHOR_NAME: 'Test',
  GIT_AUTHOR_EMAIL: 'test@example.com',
  GIT_COMMITTER_NAME: 'Test',
  GIT_COMMITTER_EMAIL: 'test@example.com',
};

const component = (script, template, rest = '') =>
  `<script setup lang="ts">\n${script}\n</script>\n\n<template>\n  ${template}\n</template>\n${rest}`;

const APP = {
  '.gitignore': 'node_modules\ndist\n',
  'package.json': `${JSON.stringify(
    {
      name: 'app',
      type: 'module',
      scripts: { build: 'vite build' },
      dependencies: { vue: '^3.5.0' },
      devDependencies: { '@vitejs/plugin-vue': '^6.0.0', typescript: '~5.9.0', vite: '^8.0.0' },
    },
    null,
    2,
  )}\n`,
  'vite.config.ts':
    "import vue from '@vitejs/plugin-vue'\nimport { defineConfig } from 'vite'\n\nexport default defineConfig({ plugins: [vue()] })\n",
  'index.html': '<div id="app"></div>\n<script type="module" src="/src/main.ts"></script>\n',
  'src/main.ts': "import { createApp } from 'vue'\nimport App from './App.vue'\n\ncreateApp(App).mount('#app')\n",
  'src/App.vue': component(
    "import { reactive } from 'vue'\nimport Badge from './Badge.vue'\n\n// What was typed.\nconst form = reactive({ name: '' })",
    '<input v-model="form.name" />\n  <Badge v-if="form.name" :label="form.name" @clear="form.name = \'\'" />',
  ),
  'src/Badge.vue': component(
    'defineProps<{ label: string }>()\nconst emit = defineEmits<{ clear: [] }>()',
    '<b class="badge" @click="emit(\'clear\')">{{ label }}<slot name="icon" /></b>',
    '\n<style scoped>\n.badge {\n  color: teal;\n}\n</style>\n',
  ),
};

class Folder {
  constructor(root) {
    this.root = root ?? fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'vueshift-test-')));
    if (!root) folders.push(this.root);
  }

  path = (file) => path.join(this.root, file);
  has = (file) => fs.existsSync(this.path(file));
  read = (file) => fs.readFileSync(this.path(file), 'utf8');
  inside = (folder) => new Folder(this.path(folder));
  git = (...args) => execFileSync('git', args, { cwd: this.root, env, encoding: 'utf8', stdio: 'pipe' });

  /** `null` removes a file. */
  write(files) {
    for (const [file, content] of Object.entries(files)) {
      fs.mkdirSync(path.dirname(this.path(file)), { recursive: true });
      if (content === null) fs.rmSync(this.path(file), { force: true });
      else fs.writeFileSync(this.path(file), content);
    }
    return this;
  }

  commit() {
    if (!this.has('.git')) this.git('init', '-q');
    this.git('add', '-A');
    this.git('commit', '-q', '--allow-empty', '-m', 'Save');
    return this;
  }

  copy() {
    const copy = new Folder();
    fs.cpSync(this.root, copy.root, { recursive: true, verbatimSymlinks: true });
    return copy;
  }

  /** Every file's bytes, as Latin-1, by path. */
  tree() {
    const files = fs
      .readdirSync(this.root, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => path.relative(this.root, path.join(entry.parentPath, entry.name)))
      .filter((file) => !/^(\.git|\.vueshift|node_modules)\//.test(file));
    return Object.fromEntries(files.sort().map((file) => [file, fs.readFileSync(this.path(file), 'latin1')]));
  }

  /** Starts a program here. `done` gives its status and output. */
  spawn(program, args, extraEnv) {
    const child = spawn(program, args, {
      cwd: this.root,
      env: { ...env, ...extraEnv },
      stdio: ['ignore', 'pipe', 'pipe'],
    });
    const [out, err] = [[], []];
    child.stdout.on('data', (chunk) => out.push(chunk));
    child.stderr.on('data', (chunk) => err.push(chunk));
    const stderr = () => Buffer.concat(err).toString();
    const done = new Promise((resolve, reject) => {
      child.on('error', reject).on('close', (status, signal) => {
        const bytes = Buffer.concat(out);
        resolve({ status, signal, bytes, stdout: bytes.toString(), stderr: stderr() });
      });
    });
    return { child, stderr, done };
  }

  start = (args, extraEnv) => this.spawn(process.execPath, [bin, ...args], extraEnv);
  run = (...args) => this.start(args).done;

  /** Runs the command, and fails the test unless it exits with 0. */
  async migrate(...args) {
    const outcome = await this.run(...args);
    if (outcome.status !== 0) throw new Error(`vueshift ${args.join(' ')}: exit ${outcome.status}\n${outcome.stderr}`);
    return outcome;
  }
}

/** The small app, with these files added or replaced, committed. */
const createApp = (files = {}) => new Folder().write({ ...APP, ...files }).commit();

module.exports = { APP, bin, checkout, component, createApp, Folder };
