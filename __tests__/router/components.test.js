/** @jest-environment jsdom */
import * as runtime from '@vueshift/runtime';
import * as routing from '@vueshift/runtime/router';
import { useState } from 'react';
import {
  Link,
  Navigate,
  NavLink,
  Outlet,
  useLocation,
  useNavigate,
  useParams,
  useSearchParams,
} from 'react-router-dom';
import { sameAsVue, turns } from '../support/side-by-side';

const routerOf = ({ createRouter, createMemoryHistory }, routes, options) =>
  createRouter({ history: createMemoryHistory(), routes, ...options });

sameAsVue('links are active by record and params', async (api) => {
  const { h, RouterLink, RouterView, mount, click, traced } = api;
  const Layout = traced('Layout', () => h('section', [h(RouterView)]), { inheritAttrs: false });
  const Leaf = traced('Leaf', ({ id }) => h('p', id), { props: ['id'] });
  const children = [
    { path: '', name: 'overview', component: Leaf },
    { path: 'posts', component: Leaf, props: true },
  ];
  const router = routerOf(
    api,
    [
      { path: '/', component: Leaf },
      { path: '/users/:id', alias: '/u/:id', component: Layout, children },
    ],
    { linkActiveClass: 'on' },
  );
  const targets = ['/', '/users/1', '/u/1/posts', '/users/2/posts?page=2', { name: 'overview', params: { id: 2 } }];
  const link = (to, index) => h(RouterLink, { to, id: `l${index}`, class: 'tab', key: index }, () => 'go');
  await mount(() => h('main', [h('nav', targets.map(link)), h(RouterView, { class: 'page' })]), router);
  for (const index of [1, 2, 3, 4, 0]) await click(`#l${index}`);
});

sameAsVue("a page's watchers do not hear of the navigation that removes it", async (api) => {
  const { h, watch, defineComponent, RouterView, useRoute, mount, step, note, traced } = api;
  const Page = defineComponent(() => {
    const route = useRoute();
    watch(
      () => route.params.id,
      (id) => note(`load ${id}`),
    );
    return () => h('p', route.params.id.toUpperCase());
  });
  const router = routerOf(api, [
    { path: '/', component: traced('Home') },
    { path: '/:id', component: Page },
  ]);
  await mount(() => h(RouterView), router);
  for (const to of ['/a', '/b', '/']) await step(() => router.push(to));
});

sameAsVue('guards of components apply while those are shown', async (api) => {
  const { h, ref, defineComponent, KeepAlive, RouterView, onBeforeRouteLeave, onBeforeRouteUpdate, mount, step, note } =
    api;
  const isLocked = ref(false);
  const page = (name) =>
    defineComponent({
      setup(_props, { expose }) {
        expose({ name });
        onBeforeRouteLeave((to) => (note(`${name} leaves for ${to.path}`), !isLocked.value));
        onBeforeRouteUpdate((to, _from, next) => (note(`${name} updates to ${to.path}`), next()));
        return () => h('p', name);
      },
      beforeRouteEnter: (_to, from, next) => next((instance) => note(`${instance.name} entered from ${from.path}`)),
    });
  const Shared = page('shared');
  const routes = [
    { path: '/', component: page('home') },
    { path: '/a/:id', component: Shared },
    { path: '/b', component: Shared },
  ];
  const router = routerOf(api, routes);
  await mount(() => h(RouterView, null, ({ Component }) => h(KeepAlive, [Component])), router);
  for (const to of ['/a/1', '/a/2', '/b', '/', '/a/1']) await step(() => router.push(to));
  isLocked.value = true;
  await step(() => router.push('/'));
});

sameAsVue("the names of visited pages can fill KeepAlive's include", async (api) => {
  const { h, ref, KeepAlive, RouterView, mount, step, click, traced } = api;
  const visited = ref([]);
  const router = routerOf(api, [
    { path: '/', component: traced('Home') },
    { path: '/list', component: async () => traced('List') },
  ]);
  router.afterEach((to) => to.path === '/list' && visited.value.push(to.matched[0].components.default.name));
  await mount(() => h(RouterView, ({ Component }) => h(KeepAlive, { include: visited.value }, [Component])), router);
  for (const to of ['/list', '/', '/list']) {
    await step(() => router.push(to));
    await click('p');
  }
});

describe('in React code', () => {
  const { createApp } = runtime;
  const { RouterView } = routing;
  let app;
  const text = () => document.querySelector('output').textContent;
  const click = (selector) => (document.querySelector(selector).click(), turns());
  afterEach(() => app.unmount());

  async function start(routes, url) {
    document.body.innerHTML = '<div id="app"></div>';
    history.replaceState(null, '', url);
    const router = routing.createRouter({ history: routing.createWebHistory('/base/'), routes });
    app = createApp(() => <RouterView />).use(router);
    app.mount('#app');
    await turns();
    return router;
  }

  test("React Router's links and hooks go through the guards", async () => {
    function Post() {
      const [{ user, post }, { pathname, state }, navigate] = [useParams(), useLocation(), useNavigate()];
      const [search, setSearch] = useSearchParams();
      return (
        <>
          <output>{[user, post, pathname, state?.from, search.get('q')].join()}</output>
          <Link id="next" to="../posts/2" state={{ from: 'link' }} />
          <Link id="closed" to="/closed" />
          <button id="search" onClick={() => setSearch({ q: 'a b' })} />
          <button id="back" onClick={() => navigate(-2)} />
        </>
      );
    }
    const router = await start(
      [
        { path: '/users/:user', component: () => <Outlet />, children: [{ path: 'posts/:post', component: Post }] },
        { path: '/closed', component: Post, beforeEnter: () => false },
      ],
      '/base/users/ann/posts/1',
    );
    expect(text()).toBe('ann,1,/users/ann/posts/1,,');
    expect(document.querySelector('#next').getAttribute('href')).toBe('/base/users/ann/posts/2');
    await click('#next');
    await click('#closed');
    expect(text()).toBe('ann,2,/users/ann/posts/2,link,');
    await click('#search');
    expect(router.currentRoute.value.query).toEqual({ q: 'a b' });
    await click('#back');
    expect(text()).toBe('ann,1,/users/ann/posts/1,,');
  });

  test("React Router's NavLink and Navigate work, and its hooks in an observer too", async () => {
    const complaints = jest.spyOn(console, 'error');
    const Item = runtime.observer(() => {
      const navigate = useNavigate();
      return (
        <>
          <output>{`${useParams().id} ${useLocation().pathname}`}</output>
          <NavLink id="two" to="/items/2" />
          <button id="old" onClick={() => navigate('/old')} />
        </>
      );
    });
    const routes = [
      { path: '/items/:id', component: Item },
      { path: '/old', component: () => <Navigate to="/items/3" replace /> },
    ];
    const router = await start(routes, '/base/items/1');
    await click('#two');
    expect([text(), document.querySelector('#two').className]).toEqual(['2 /items/2', 'active']);
    await click('#old');
    await new Promise((resolve) => setTimeout(resolve, 50));
    expect([text(), document.querySelector('#two').className]).toEqual(['3 /items/3', '']);
    expect(router.options.history.state.back).toBe('/items/2');
    expect(complaints).not.toHaveBeenCalled();
  });

  test('a function in the table may be a component or a loader', async () => {
    const complaints = jest.spyOn(console, 'error');
    const Stateful = () => <output>{useState('state')[0]}</output>;
    const Titled = ({ title }) => <output>{title}</output>;
    const routes = [
      { path: '/', component: Stateful },
      { path: '/:title', component: Titled, props: true },
      { path: '/lazy', component: async () => ({ default: Stateful }) },
    ];
    const router = await start(routes, '/base/');
    for (const [to, expected] of Object.entries({ '/': 'state', '/hello': 'hello', '/lazy': 'state' })) {
      await router.push(to);
      await runtime.nextTick();
      expect(text()).toBe(expected);
    }
    expect(complaints).not.toHaveBeenCalled();
  });
});
