// Every server here is the test's own, on the loopback address.
const http = require('node:http');
const { runningApp, serveFolder } = require('../../runner/verify/apps/serve');
const { matchesUrl } = require('../../runner/verify/browser/Network');
const { compareApps } = require('../../runner/verify/compare-apps');
const { browser } = require('../support/browser');
const { Folder } = require('../support/command');

const servers = [];
afterAll(() => servers.forEach((server) => server.close()));

async function listen(answer) {
  const requests = [];
  const server = http.createServer((request, response) => {
    requests.push(`${request.method} ${request.url}`);
    answer(request, response, requests.length);
  });
  server.on('upgrade', (request, socket) => (requests.push('upgrade'), socket.destroy()));
  servers.push(server);
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return { requests, url: `http://127.0.0.1:${server.address().port}` };
}

const counter = () => listen((request, response, count) => response.end(`answer ${count}`));
const page = (body) =>
  `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,"><h1>App</h1><p id="out"></p>${body}`;
const showing = (url, method = 'GET') =>
  `fetch('${url}', { method: '${method}' }).then((r) => r.text()).then((text) => (out.textContent = text))`;

async function site(files) {
  const app = await serveFolder(
    new Folder().write(typeof files === 'string' ? { 'index.html': page(files) } : files).root,
  );
  servers.push(app);
  return app;
}

const run = async (vue, react, config) =>
  compareApps({ vue, react, sealed: await browser() }, { budget: 0, ...config });

test('nothing reaches another origin by default', async () => {
  const other = await counter();
  const html =
    page(`<img src="${other.url}/a.png"><img src="/moved"><form method="post" action="${other.url}/form"><button>Send</button></form>
    <script>${showing(other.url, 'DELETE')}; navigator.sendBeacon('${other.url}'); new WebSocket('${other.url.replace('http', 'ws')}')</script>`);
  const own = await listen((request, response) =>
    request.url === '/moved'
      ? response.writeHead(302, { location: other.url }).end()
      : response.setHeader('content-type', 'text/html').end(html),
  );
  const app = await runningApp(own.url);
  expect(await run(app, app, { budget: 1 })).toMatchObject({
    differences: [],
    blockedOrigins: [other.url],
    controls: { used: 1 },
  });
  expect(other.requests).toEqual([]);
});

test('an allowed request is sent once and replayed, and its redirect is checked too', async () => {
  const [api, forbidden] = [await counter(), await counter()];
  const mover = await listen((request, response) => response.writeHead(302, { location: forbidden.url }).end());
  const app = await site(
    `<script>${showing(`${api.url}/order`, 'POST')}; fetch('${mover.url}').catch(() => {})</script>`,
  );
  const scenarios = [[{ click: 'text=answer 1' }]];
  expect((await run(app, app, { allow: [api.url, mover.url], scenarios })).differences).toEqual([]);
  expect([api.requests, forbidden.requests]).toEqual([['POST /order'], []]);
});

test('a mock answers in place of a server', async () => {
  const api = await counter();
  const app = await site(`<script>${showing(`${api.url}/teas?page=1`)}</script>`);
  const config = { mock: [{ url: `${api.url}/teas`, json: ['oolong'] }], scenarios: [[{ click: 'text=oolong' }]] };
  expect((await run(app, app, config)).differences).toEqual([]);
  expect(api.requests).toEqual([]);
});

test('what the Vue app does not repeat itself is noise, and hides nothing else', async () => {
  let visits = 0;
  const serving = (word) =>
    listen((request, response) =>
      response.setHeader('content-type', 'text/html').end(page(`<p>Visit ${++visits}</p><p>${word}</p>`)),
    );
  const [vue, react] = [await serving('tea'), await serving('coffee')];
  const verdict = await run(await runningApp(vue.url), await runningApp(react.url));
  expect(verdict.differences).toMatchObject([{ aspect: 'text', vue: 'tea', react: 'coffee', otherCount: 0 }]);
  expect(verdict.noise).toBeGreaterThan(0);
});

test('pictures are compared by content, and each build is served under its own base', async () => {
  const svg = (fill) =>
    `<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><rect width="9" height="9" fill="${fill}"/></svg>`;
  const build = (base, name, fill) =>
    site({
      'index.html': page(`<img src="${base}${name}"><script src="${base}main.js"></script>`),
      'main.js': 'out.append("Ready")',
      [name]: svg(fill),
    });
  const vue = await build('/shop/', 'logo.1a2b.svg', 'red');
  expect((await run(vue, await build('/', 'logo-C3d4.svg', 'red'))).differences).toEqual([]);
  expect((await run(vue, await build('/shop/', 'logo.1a2b.svg', 'blue'))).differences).toMatchObject([
    { aspect: 'attribute src' },
  ]);
});

test.each([
  ['https://api.example.com', 'https://api.example.com/a?b', true],
  ['https://api.example.com', 'https://api.example.com.other.example/', false],
  ['https://*.example.com', 'https://other.example/a.example.com', false],
  ['https://*.example.com/v1/*', 'https://eu.example.com/v1/a/b', true],
  ['/api/*', 'http://app.example/api/teas', true],
  ['/api/*', 'https://other.example/api/teas', false],
])('%s against %s: %s', (pattern, url, expected) => {
  expect(matchesUrl(pattern, new URL(url), 'http://app.example')).toBe(expected);
});
