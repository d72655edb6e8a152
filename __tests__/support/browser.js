// Runs an app before and after its migration in Chromium. Vue is the oracle.
const { fork } = require('node:child_process');
const { once } = require('node:events');
const fs = require('node:fs');
const path = require('node:path');
const { serveFolder } = require('../../runner/verify/apps/serve');
const { launchBrowser } = require('../../runner/verify/browser/launch');
const { Network } = require('../../runner/verify/browser/Network');
const { Tab } = require('../../runner/verify/browser/Tab');
const { compare } = require('../../runner/verify/compare');
const { APP, checkout, Folder } = require('./command');
const { parseStep } = require('./steps');

const SCAFFOLD = {
  '.gitignore': APP['.gitignore'],
  'package.json': APP['package.json'],
  'vite.config.ts': APP['vite.config.ts'],
  'src/main.ts': APP['src/main.ts'],
  'tsconfig.json': JSON.stringify({
    compilerOptions: {
      target: 'ES2022',
      module: 'ESNext',
      moduleResolution: 'bundler',
      strict: true,
      skipLibCheck: true,
      noEmit: true,
      types: ['vite/client'],
      paths: { '@/*': ['./src/*'] },
    },
    include: ['src'],
  }),
  'index.html': `<!doctype html>\n<link rel="icon" href="data:,">\n${APP['index.html']}`,
};

let sealedBrowser;
let bundler;
let requests = 0;
const servers = [];

afterAll(async () => {
  servers.forEach((server) => server.close());
  (await bundler)?.disconnect();
  await (await sealedBrowser)?.close();
});

const browser = () => (sealedBrowser ??= launchBrowser());

async function startBundler() {
  const child = fork(path.join(__dirname, 'bundler.mjs'), { env: { ...process.env, NODE_ENV: 'development' } });
  await once(child, 'message');
  return child.setMaxListeners(0);
}

/** Builds the app in a folder for development, so that React's warnings show, and serves it. */
async function serve(folder) {
  const child = await (bundler ??= startBundler());
  const [id, outDir] = [++requests, new Folder().root];
  child.send({ id, root: folder.root, outDir });
  for (let answer; answer?.id !== id;) {
    [answer] = await once(child, 'message');
    if (answer.id === id && answer.error) throw new Error(`The build failed: ${answer.error}`);
  }
  const server = await serveFolder(outDir);
  servers.push(server);
  return server;
}

/** The files under a folder of `__testfixtures__`, by path. */
function readFixture(name) {
  const folder = new Folder(path.join(checkout, '__testfixtures__', name));
  return Object.fromEntries(Object.keys(folder.tree()).map((file) => [file, fs.readFileSync(folder.path(file))]));
}

/** A Vite project with these files. Unless they say otherwise, it mounts src/App.vue. */
const vueApp = (files) => new Folder().write({ ...SCAFFOLD, ...files });

async function migrated(folder, args = []) {
  const copy = folder.copy();
  await copy.migrate('--force', '--run-in-band', ...args);
  return copy;
}

/** Gives a frame for the first page and for each step, with what the app logged meanwhile. */
async function record(app, steps) {
  const stage = {
    sealed: await browser(),
    network: new Network({}),
    pace: [50, 50],
    viewport: { width: 800, height: 600 },
  };
  const tab = await Tab.open(app, stage);
  const logs = [];
  tab.page.on('console', (message) => message.type() === 'log' && logs.push(message.text()));
  const frames = [];
  try {
    for (const step of ['goto /', ...steps]) {
      const failure = await tab.play(typeof step === 'string' ? parseStep(step) : step);
      const observations = await tab.observe();
      Object.assign(observations[0].facts, { log: logs.splice(0).join('\n'), failure });
      frames.push({ step: String(step), observations, text: await tab.ask(() => document.body.innerText) });
      if (failure) break;
    }
  } finally {
    await tab.close();
  }
  return frames;
}

/** Plays the steps on two project folders, and fails at the first difference. Gives the page's text after each. */
async function expectSameApps(vue, react, steps = []) {
  const [expected, actual] = await Promise.all([vue, react].map(async (folder) => record(await serve(folder), steps)));
  for (const [index, { step, observations }] of expected.entries()) {
    const { failure } = observations[0].facts;
    if (failure) throw new Error(`The Vue app cannot play "${step}": ${failure}`);
    const mismatches = compare(observations, actual[index].observations).slice(0, 4);
    expect({ step, mismatches }).toEqual({ step, mismatches: [] });
  }
  expect(expected[0].observations.length).toBeGreaterThan(2);
  return expected.map(({ text }) => text);
}

/** Migrates an app with the real command, and expects it to behave as it did. */
async function expectSameBehaviour(files, steps = [], { args } = {}) {
  const vue = vueApp(files);
  const react = await migrated(vue, args);
  return { react, texts: await expectSameApps(vue, react, steps) };
}

module.exports = { browser, expectSameApps, expectSameBehaviour, migrated, readFixture, record, serve, vueApp };
