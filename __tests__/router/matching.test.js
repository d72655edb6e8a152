/** @jest-environment jsdom */
// vue-router is the oracle: the same table and the same target must give the same location.
import * as ours from '@vueshift/runtime/router';
import fc from 'fast-check';
import * as theirs from 'vue-router';

const component = { render: () => null };

function resolveWith(library, { routes, options, from }, target) {
  try {
    const router = library.createRouter({ history: library.createMemoryHistory('/base/'), routes, ...options });
    const { path, fullPath, name, params, query, hash, href, meta, matched } = router.resolve(
      target,
      from && router.resolve(from),
    );
    return { path, fullPath, name, params, query, hash, href, meta, matched: matched.map((record) => record.path) };
  } catch {
    return 'throws';
  }
}

const expectSame = (setup, target) =>
  expect(resolveWith(ours, setup, target)).toEqual(resolveWith(theirs, setup, target));

beforeAll(() => jest.spyOn(console, 'warn').mockImplementation(() => {}));

test('any table picks the same route for any path', () => {
  const shapes = ['a', 'b', 'A', ':#', ':#?', ':#+', ':#*', ':#(\\d+)', ':#(.*)', ':#(.*)*', 'a-:#', ':#.b', 'a-:#?'];
  const pattern = fc
    .tuple(fc.array(fc.constantFrom(...shapes), { maxLength: 3 }), fc.constantFrom('', '', '/'))
    .map(
      ([parts, end]) => `/${parts.map((part, i) => part.replace('#', `p${i}`)).join('/')}${parts.length ? end : ''}`,
    );
  const path = fc
    .tuple(fc.array(fc.constantFrom('a', 'b', 'A', '7', 'a-7', 'x.b', 'a-', '%20'), { maxLength: 4 }), fc.boolean())
    .map(([parts, slash]) => `/${parts.join('/')}${slash && parts.length ? '/' : ''}`);
  const options = fc.record({ strict: fc.boolean(), sensitive: fc.boolean() });
  fc.assert(
    fc.property(fc.array(pattern, { maxLength: 6 }), options, path, (patterns, options, path) => {
      expectSame({ routes: patterns.map((path, index) => ({ path, name: `r${index}`, component })), options }, path);
    }),
    { numRuns: 3000, seed: 1 },
  );
});

test('params, queries and hashes are encoded alike', () => {
  const text = fc.string({ unit: fc.constantFrom(...' a/?#&=+%[]{}|^`"\'<>\\:@,;é😀'), minLength: 1, maxLength: 6 });
  const query = fc.dictionary(text, fc.oneof(text, fc.constant(null), fc.nat(9), fc.array(text, { maxLength: 2 })));
  const setup = { routes: [{ path: '/:one/:many*', name: 'page', component }] };
  fc.assert(
    fc.property(text, fc.array(text, { maxLength: 2 }), query, text, (one, many, query, hash) => {
      const target = { name: 'page', params: { one, many }, query, hash: `#${hash}` };
      expectSame(setup, target);
      expectSame(setup, resolveWith(theirs, setup, target).fullPath);
    }),
    { numRuns: 500, seed: 1 },
  );
});

describe('in a nested table', () => {
  const routes = [
    {
      path: '/teams/:team/:lang?',
      alias: ['/t/:team/:lang?'],
      meta: { area: 'teams', level: 1 },
      component,
      children: [
        { path: '', name: 'team', component },
        { path: 'members', children: [{ path: ':id(\\d+)', alias: 'no-:id', name: 'member', component }] },
        { path: '/billing/:team', name: 'billing', meta: { level: 2 }, component },
      ],
    },
    { path: '/docs/:section?/:page?', name: 'docs', component },
    { path: '/:rest(.*)*', name: 'missing', component },
  ];
  const targets = [
    ...['/t/red', '/t/red/en/members/no-4', '/billing/red/', '4', '../5', './', '..', '', '?a=1', '#top', '/x//y'],
    { name: 'member', params: { id: 9 } },
    { name: 'member', params: { id: 9, team: 'blue', lang: '' } },
    { name: 'member', params: { id: 9, lang: null, unknown: 'x' } },
    { name: 'billing' },
    { name: 'docs' },
    { name: 'docs', params: { section: 'api' } },
    { name: 'missing', params: { rest: ['a', 'b'] } },
    { name: 'nowhere' },
    { params: { id: 2 } },
    { query: { a: undefined, b: '' } },
    { path: '/docs?kept=no', hash: '#h' },
    {},
  ];
  test.each(['/teams/red/en/members/3?q=1#h', '/docs/guide/intro'].flatMap((from) => targets.map((to) => [from, to])))(
    'from %s to %j',
    (from, to) => expectSame({ routes, from }, to),
  );
});

test('with omitAbsentParams, the params are those that vue-router 5.7 gives', () => {
  const routes = [{ path: '/:lang?', component, children: [{ path: 'docs/:page?', name: 'docs', component }] }];
  const setup = { routes, options: { omitAbsentParams: true }, from: '/en/docs/intro' };
  expect(resolveWith(ours, setup, '/docs').params).toStrictEqual({});
  expect(resolveWith(ours, setup, { name: 'docs' }).params).toStrictEqual({ lang: 'en' });
  expect(resolveWith(ours, setup, { params: { lang: null } }).path).toBe('/docs/intro');
});
