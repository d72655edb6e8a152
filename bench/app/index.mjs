// Runs a keyed table in Chromium as Vue, as migrated and as hand-written React: `node bench/app/index.mjs [ROUNDS]`.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { createJiti } from 'jiti';
import { bundle, createProject } from './bundles.mjs';

const { launchBrowser } = await createJiti(import.meta.url).import('../../runner/verify/browser/launch.ts');

const ROUNDS = Number(process.argv[2] ?? 15);
const WARM_UP_ROUNDS = 3;

/** The clicks that prepare each operation, and last the click that is timed. */
const OPERATIONS = {
  'create 1,000 rows': ['#clear', '#create'],
  'create 10,000 rows': ['#clear', '#many'],
  'update every tenth': ['#create', '#update'],
  select: ['#create', 'tr:nth-child(5) .select'],
  swap: ['#create', '#swap'],
  remove: ['#create', 'tr:nth-child(5) .remove'],
  clear: ['#create', '#clear'],
};

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const rounded = (value) => Number(value.toFixed(2));

/** In the page: clicks each element, and waits until the frame that shows the result is painted. */
async function clickAll(selectors) {
  for (const selector of selectors) {
    document.querySelector(selector).click();
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  }
}

/** Times the last click by the main thread's CPU time, which leaves out waiting for the display or for a core. */
async function createTimer(page) {
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const spent = async () =>
    (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration').value;
  return async (clicks) => {
    await page.evaluate(clickAll, clicks.slice(0, -1));
    const before = await spent();
    await page.evaluate(clickAll, clicks.slice(-1));
    return ((await spent()) - before) * 1000;
  };
}

/** In the page: counts the components that render in each commit, through the hook that React's DevTools use. */
function countRenders() {
  const PERFORMED_WORK = 1;
  const count = (fiber) => {
    let total = 0;
    for (let child = fiber.child === fiber.alternate?.child ? null : fiber.child; child; child = child.sibling) {
      total += count(child) + (child.flags & PERFORMED_WORK && typeof child.type === 'function' ? 1 : 0);
    }
    return total;
  };
  window.__REACT_DEVTOOLS_GLOBAL_HOOK__ = {
    supportsFiber: true,
    inject: () => 1,
    onCommitFiberRoot: (_, { current }) => (window.renders += count(current)),
  };
}

async function open(browser, code, prepare) {
  const page = await browser.newPage();
  await page.route('**', (route) => route.abort());
  await page.setContent('<style>.selected { background: gold }</style><div id="app"></div>');
  if (prepare) await page.evaluate(prepare);
  await page.addScriptTag({ content: code, type: 'module' });
  await page.waitForSelector('#create');
  return page;
}

async function timeOperations(browser, apps) {
  const table = {};
  for (const [operation, clicks] of Object.entries(OPERATIONS)) {
    console.error(`${operation}…`);
    const sides = [];
    for (const [name, code] of Object.entries(apps)) {
      const page = await open(browser, code);
      sides.push({ name, page, time: await createTimer(page), times: [] });
    }
    const rounds = clicks.includes('#many') ? Math.ceil(ROUNDS / 3) : ROUNDS;
    for (let round = 0; round < WARM_UP_ROUNDS + rounds; round++) {
      for (const { time, times } of sides) times.push(await time(clicks));
    }
    const pages = await Promise.all(
      sides.map(({ page }) => page.evaluate(() => document.querySelector('tbody').innerHTML)),
    );
    if (new Set(pages).size > 1) throw new Error(`The apps show different tables after "${operation}".`);
    const row = Object.fromEntries(
      sides.map(({ name, times }) => [name, rounded(median(times.slice(WARM_UP_ROUNDS)))]),
    );
    table[operation] = { ...row, ratio: rounded(row.migrated / row.react) };
    for (const { page } of sides) await page.close();
  }
  return table;
}

async function rendersForOneRow(browser, code) {
  const page = await open(browser, code, countRenders);
  await page.evaluate(clickAll, ['#create']);
  await page.evaluate(() => (window.renders = 0));
  await page.evaluate(clickAll, ['#first']);
  return page.evaluate(() => window.renders);
}

/** The rest of a snapshot is V8's compiled code and the browser's own records, which grow in any page that runs. */
const PAGE_DATA = /^(object|closure|array|regexp|symbol|number|bigint|.*string)$/;

async function bytesOfPageData(session) {
  const chunks = [];
  const collect = ({ chunk }) => chunks.push(chunk);
  session.on('HeapProfiler.addHeapSnapshotChunk', collect);
  await session.send('HeapProfiler.takeHeapSnapshot');
  session.off('HeapProfiler.addHeapSnapshotChunk', collect);
  const { snapshot, nodes } = JSON.parse(chunks.join(''));
  const { node_fields: fields, node_types: types } = snapshot.meta;
  const [type, size] = ['type', 'self_size'].map((field) => fields.indexOf(field));
  let bytes = 0;
  for (let at = 0; at < nodes.length; at += fields.length)
    if (PAGE_DATA.test(types[type][nodes[at + type]])) bytes += nodes[at + size];
  return bytes;
}

/** What 100 cycles of mounting and unmounting 1,000 rows add to the heap, once the engine has warmed up. */
async function heapGrowth(browser, code) {
  const page = await open(browser, code);
  const session = await page.context().newCDPSession(page);
  async function heapAfter(cycles) {
    await page.evaluate(clickAll, Array(cycles).fill(['#create', '#clear']).flat());
    await session.send('HeapProfiler.collectGarbage');
    return bytesOfPageData(session);
  }
  const before = await heapAfter(20);
  return (await heapAfter(100)) - before;
}

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'vueshift-bench-'));
const { browser, close } = await launchBrowser();
try {
  const apps = {
    vue: await bundle(createProject(scratch, 'table')),
    migrated: await bundle(createProject(scratch, 'table', [])),
    react: await bundle(path.join(import.meta.dirname, 'by-hand/main.tsx')),
  };
  const counter = await bundle(createProject(scratch, 'counter', ['--skip', 'plain']), [/^react(-dom)?(\/|$)/]);
  const times = await timeOperations(browser, apps);
  const ratios = Object.values(times).map(({ ratio }) => ratio);
  const mean = ratios.reduce((product, ratio) => product * ratio) ** (1 / ratios.length);
  const results = {
    'Geometric mean, migrated over React': { value: rounded(mean), limit: 1.25 },
    'Components rendered when one row changes': { value: await rendersForOneRow(browser, apps.migrated), limit: 1 },
    // A leak of one small object in each cycle would exceed the limit.
    'Heap growth in 100 cycles, bytes': { value: await heapGrowth(browser, apps.migrated), limit: 500 },
    'Counter app beyond React, kB min+gzip': {
      value: rounded(gzipSync(counter, { level: 9 }).length / 1000),
      limit: 10,
    },
  };
  console.log(`Chromium ${browser.version()}, ${os.availableParallelism()} × ${os.cpus()[0].model}. CPU times in ms.`);
  console.table(times);
  console.table(results);
  if (Object.values(results).some(({ value, limit }) => value > limit)) process.exitCode = 1;
} finally {
  await close();
  fs.rmSync(scratch, { recursive: true, force: true });
}
