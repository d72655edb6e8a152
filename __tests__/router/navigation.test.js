/** @jest-environment jsdom */
// Each scenario runs against both routers, and what they log must be equal.
import * as ours from '@vueshift/runtime/router';
import * as theirs from 'vue-router';
import { turns } from '../support/side-by-side';

const component = { render: () => null };

async function play(library, createHistory, scenario) {
  window.history.replaceState(null, '', '/');
  const history = library[createHistory]();
  const log = [];
  const note = (name) => (to, from) => void log.push(`${name} ${from.fullPath} > ${to.fullPath}`);
  const page = (path, extra) => ({ path, component, beforeEnter: note(`enter ${path}`), ...extra });
  const router = library.createRouter({
    history,
    routes: [
      page('/'),
      page('/a/:id?', { name: 'a', alias: '/alias/:id?', children: [page('inner', { name: 'inner' })] }),
      page('/b'),
      page('/slow', { component: () => turns().then(() => component) }),
      page('/broken', { component: () => Promise.reject(new Error('offline')) }),
      page('/closed', { beforeEnter: [note('first'), () => false, note('never')] }),
      page('/next', { beforeEnter: (to, from, next) => void setTimeout(() => next({ name: 'a', replace: true })) }),
      { path: '/old/:id', redirect: { name: 'a' } },
      { path: '/older', redirect: (to) => `/old/${to.query.id}` },
    ],
  });
  router.beforeEach(note('each'));
  router.beforeResolve(note('resolve'));
  router.afterEach((to, from, failure) => log.push(`after ${to.fullPath} ${failure?.type} ${to.redirectedFrom?.path}`));
  router.onError((error, to) => log.push(`error ${error.message} ${to.path}`));
  const where = () => {
    const { back, forward, mine } = history.state;
    log.push(
      `at ${router.currentRoute.value.fullPath} ${history.location} ${location.href} ${back} ${forward} ${mine}`,
    );
  };
  const push = (to) =>
    router.push(to).then(
      (failure) => log.push(`ended ${failure?.type}`) && where(),
      (error) => log.push(`rejected ${error.message}`),
    );
  const go = async (delta) => {
    router.go(delta);
    await turns();
    where();
  };
  await push('/');
  await scenario({ router, push, go, log });
  history.destroy();
  return log;
}

const scenarios = {
  'guards run for entered records only': async ({ push }) => {
    for (const to of ['/a/1', '/a/1/inner', '/a/2/inner', '/alias/2/inner', '/b', '/b', { path: '/b', force: true }]) {
      await push(to);
    }
  },
  'redirects keep query, hash and state': async ({ push, go }) => {
    await push({ path: '/old/3', query: { q: 1 }, hash: '#h', state: { mine: 1 } });
    await push('/older?id=4');
    await push('/next');
    await go(-1);
  },
  'a refusal or an error leaves the location alone': async ({ push }) => {
    await push('/closed');
    await push('/broken');
  },
  'a newer navigation overtakes an older one': async ({ push }) => {
    const slow = push('/slow');
    await turns(1);
    await push('/b');
    await slow;
  },
  'a refused step back is undone': async ({ router, push, go }) => {
    await push('/a');
    await push('/b');
    const remove = router.beforeEach(() => false);
    await go(-2);
    remove();
    await go(-1);
    await go(1);
  },
  'a step back can be redirected': async ({ router, push, go }) => {
    await push('/a');
    await push('/b');
    router.beforeEach((to) => (to.name === 'a' ? '/' : true));
    await go(-1);
  },
  'routes come and go': async ({ router, push, log }) => {
    const remove = router.addRoute('a', { path: 'extra', name: 'extra', component });
    await push({ name: 'extra', params: { id: 1 } });
    remove();
    router.addRoute({ path: '/moved', name: 'a', component });
    log.push([router.hasRoute('extra'), router.hasRoute('inner'), router.getRoutes().map(({ path }) => path)]);
  },
};

beforeAll(() => jest.spyOn(console, 'warn').mockImplementation(() => {}));

describe.each(['createWebHistory', 'createWebHashHistory', 'createMemoryHistory'])('%s', (createHistory) => {
  test.each(Object.entries(scenarios))('%s', async (_name, scenario) => {
    expect(await play(ours, createHistory, scenario)).toEqual(await play(theirs, createHistory, scenario));
  });
});

test('guards that redirect to each other fail instead of freezing the page', async () => {
  const router = ours.createRouter({ history: ours.createMemoryHistory(), routes: [{ path: '/:page', component }] });
  router.beforeEach((to) => (to.path === '/a' ? '/b' : '/a'));
  router.onError(() => {});
  await expect(router.push('/a')).rejects.toThrow('redirects endlessly');
});
