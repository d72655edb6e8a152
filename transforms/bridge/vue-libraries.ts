// An app that uses libraries written for Vue gets the plugin that makes them work.
//   createApp(App).use(pinia)   →   createApp(App).use(vueComposables).use(pinia)
import { expr, id } from '../shared/ast/build';
import { replace } from '../shared/ast/edit';
import { isCall, memberOn } from '../shared/ast/match';
import { ensureImport, importOf, vueCalls } from '../shared/imports';
import { defineTransform } from '../shared/transform';
import { needsRouterKeys, usedLibraries } from './libraries';
import { BRIDGE, WITHOUT_COMPONENTS } from './names';

const ROUTER_KEYS = ['routerKey', 'routeLocationKey'];

const spell = (name: string, local: string): string => (name === local ? name : `${name}: ${local}`);

export default defineTransform({
  name: 'vue-libraries',
  summary: 'Connect the app to the Vue libraries that it keeps',
  group: 'bridge',
  wants: /\bcreateApp\b/,
  run(unit) {
    const calls = vueCalls(unit, 'createApp');
    const libraries = calls.length ? usedLibraries(unit.survey) : [];
    const plugin = libraries.every((name) => WITHOUT_COMPONENTS.test(name)) ? 'vueComposables' : 'vueComponents';
    for (const call of libraries.length ? calls : []) {
      const next = memberOn(call)?.parent;
      if (isCall(next) && importOf(next.arguments[0])?.from === BRIDGE) continue;
      const keys = needsRouterKeys(unit.survey) ? ROUTER_KEYS.map((key) => ensureImport(unit, 'vue-router', key)) : [];
      const options = keys.length
        ? [expr`{ ${keys.map((key, index) => spell(ROUTER_KEYS[index], key)).join(', ')} }`]
        : [];
      replace(call, expr`${call}.use(${[id(ensureImport(unit, BRIDGE, plugin)), ...options]})`);
    }
  },
});
