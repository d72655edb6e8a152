const { compareApps } = require('../../runner/verify/compare-apps');
const { browser, migrated, readFixture, serve, vueApp } = require('../support/browser');

let vue;
let project;

beforeAll(async () => {
  const original = vueApp(readFixture('verify/shop'));
  project = await migrated(original, ['--skip', 'plain']);
  vue = await serve(original);
});

async function verify(faults, config) {
  const copy = project.copy();
  for (const [file, from, to] of faults) {
    const source = copy.read(`src/${file}`);
    expect(source).toMatch(from);
    copy.write({ [`src/${file}`]: source.replace(from, to) });
  }
  return compareApps({ vue, react: await serve(copy), sealed: await browser() }, config);
}

test('the undamaged app shows no difference, five runs in a row', async () => {
  for (const seed of [1, 2, 3, 4, 5]) {
    expect(await verify([], { seed, budget: seed === 1 ? 200 : 6 })).toMatchObject({
      differences: [],
      unrepeatable: 0,
      noise: 0,
      routes: { visited: ['/', '/account', '/orders'] },
      ...(seed === 1 && { controls: { used: 9, found: 9 } }),
    });
  }
}, 600_000);

// Faults that do not hide each other share a run.
const RUNS = [
  {
    'a lost class': [
      ['pages/Teas.tsx', /plenty: tins.value > 1/, 'plenty: false'],
      { aspect: 'class', steps: ['open /', 'click button#add "Add a tin"', 'click button#add "Add a tin"'] },
    ],
    'a broken guard': [
      ['router.ts', /to.meta.staffOnly/, 'false'],
      { aspect: 'url', vue: '/account', react: '/orders', steps: ['open /orders'] },
    ],
    'a lost focus': [['pages/Account.tsx', /field.value\?.focus\(\)/, ''], { aspect: 'focus' }],
    'a wrong condition': [['pages/Teas.tsx', /\{wrapped.value/, '{false'], { aspect: 'children' }],
  },
  {
    'a wrong handler': [
      ['pages/Teas.tsx', /onClick=\{empty\}/, 'onClick={add}'],
      { aspect: 'text', vue: '0 tins for €0', steps: ['open /', 'click button#empty "Empty"'] },
    ],
    'a changed style': [
      ['pages/Teas.css', /#6b6b5e/, '#6b6b5f'],
      { aspect: 'style color', react: 'rgb(107, 107, 95)', steps: ['open /'] },
    ],
    'a field that is not cleared': [
      ['pages/Account.tsx', /name.value = ''/, ''],
      { aspect: 'value', vue: '', react: 'an' },
    ],
  },
  {
    'a stale value': [
      ['pages/Teas.tsx', /tins.value \* PRICE/, '0'],
      { aspect: 'text', vue: '1 tins for €6', react: '1 tins for €0' },
    ],
    'a lost attribute': [
      ['pages/Teas.tsx', / title="Start again"/, ''],
      { aspect: 'attribute title', react: undefined },
    ],
    'an error': [
      ['pages/Account.tsx', /function signIn\(\) \{/, "$& reportError(new Error('No kettle'));"],
      { aspect: 'errors', react: 'No kettle' },
    ],
  },
];

test.each(RUNS.map((run) => [Object.keys(run).join(', '), Object.values(run)]))(
  'it finds %s',
  async (_, faults) => {
    const { differences } = await verify(
      faults.map(([fault]) => fault),
      {},
    );
    const found = differences.map(({ screenshots: _screenshots, others: _others, ...rest }) => rest);
    for (const [, expected] of faults) expect(found).toContainEqual(expect.objectContaining(expected));
  },
  600_000,
);
