// An app that uses libraries written for Vue gets the plugin that makes them work.
//   createApp(App).use(pinia)   →   createApp(App).use(vueComposables).use(pinia)
import { expr } from '../shared/ast/build';
import { replace } from '../shared/ast/edit';
import { isCall, memberOn } from '../shared/ast/match';
import { ensureImport, importOf, vueCalls } from '../shared/imports';
import { defineTransform } from '../shared/transform';
import { usedLibraries } from './libraries';
import { BRIDGE, WITHOUT_COMPONENTS } from './names';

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
      replace(call, expr`${call}.use(${ensureImport(unit, BRIDGE, plugin)})`);
    }
  },
});
