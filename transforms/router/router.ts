// vue-router becomes the runtime's router, which has the same API. The route table keeps its text.
//   <router-link :to="$route.path">   →   const route = useRoute()   <RouterLink to={route.path}>
import type * as t from '@babel/types';
import { bindTag, castFlags } from '../builtins/tags';
import { id, str } from '../shared/ast/build';
import { replace } from '../shared/ast/edit';
import { setupOwnerOf } from '../shared/component';
import { ensureImport, importOf } from '../shared/imports';
import { attribute, attributeName } from '../shared/jsx';
import { GENERATED_DECLARATIONS } from '../project/vue-tools';
import { defineTransform } from '../shared/transform';
import type { Unit } from '../shared/unit';
import { writeFileRoutes } from './file-routes';
import { bindGlobals } from './globals';
import { redirectImports, ROUTER, routerSource } from './imports';
import { keepVersionBehaviour } from './version';

const LINK_FLAGS = ['replace', 'custom', 'viewTransition'];

/** Any other bare attribute lands on the `<a>`, where it is empty and not "true". */
function emptyBareAttributes({ openingElement }: t.JSXElement): void {
  for (const written of openingElement.attributes) {
    const name = attributeName(written);
    if (written.type !== 'JSXAttribute' || written.value || LINK_FLAGS.includes(name) || /^(v|data)-/.test(name))
      continue;
    replace(written, attribute(name, str('')));
  }
}

/** A composable keeps `onBeforeRouteLeave`; a component's body, which runs again, needs the hook. */
function guardsToHooks(unit: Unit): void {
  if (!unit.mayHave('onBeforeRouteLeave') && !unit.mayHave('onBeforeRouteUpdate')) return;
  for (const call of unit.find('CallExpression')) {
    const imported = setupOwnerOf(call) && importOf(call.callee);
    if (imported?.from !== ROUTER || !/^onBeforeRoute(Leave|Update)$/.test(imported.name)) continue;
    replace(call.callee, id(ensureImport(unit, ROUTER, imported.name.replace(/^on/, 'use'))));
  }
}

export default defineTransform({
  name: 'router',
  summary: 'vue-router becomes @vueshift/runtime/router; $route and $router become hooks',
  wants: /vue-router|~pages|virtual:generated-|\$route/,
  run(unit) {
    if (unit.path.endsWith('.d.ts') && GENERATED_DECLARATIONS.test(unit.input.source)) return;
    const source = routerSource(unit);
    if (source === ROUTER) {
      writeFileRoutes(unit);
      keepVersionBehaviour(unit);
      redirectImports(unit);
    }
    const isTemplate = unit.freeReferences('RouterLink').length > 0;
    const links = bindTag(unit, 'RouterLink', source);
    castFlags(links, ...LINK_FLAGS);
    if (isTemplate) links.forEach(emptyBareAttributes);
    bindTag(unit, 'RouterView', source);
    bindGlobals(unit);
    guardsToHooks(unit);
  },
});
