// An app that registers nothing starts as any React app does. Any other keeps the runtime's `createApp`.
//   createApp(App).mount('#app')   →   createRoot(document.getElementById('app')!).render(createElement(App))
import { expr, str } from '../shared/ast/build';
import { replace } from '../shared/ast/edit';
import { isCall, keyName, memberOn, stringValue } from '../shared/ast/match';
import { ensureImport, importOf, vueCalls } from '../shared/imports';
import { defineTransform } from '../shared/transform';

export default defineTransform({
  name: 'entry',
  summary: "Start an app that has no plugins with React's createRoot",
  wants: /\bcreateApp\b/,
  run(unit) {
    for (const call of vueCalls(unit, 'createApp')) {
      const mount = keyName(memberOn(call)) === 'mount' ? memberOn(call)!.parent : undefined;
      const selector = isCall(mount) ? stringValue(mount.arguments[0]) : undefined;
      const [root, props] = call.arguments;
      const path = unit.survey.resolve(importOf(root)?.from ?? '', unit.path);
      // React renders later than Vue mounts, which only code after this line could notice.
      const isLast = mount?.parent === unit.program.body.at(-1);
      if (selector === undefined || props || !isLast || !path || !/\.[jt]sx$/.test(unit.survey.outputPath(path)))
        continue;
      const find = /^#[\w-]+$/.test(selector)
        ? expr`document.getElementById(${str(selector.slice(1))})`
        : expr`document.querySelector(${str(selector)})`;
      const createElement = unit.react('createElement');
      const createRoot = ensureImport(unit, 'react-dom/client', 'createRoot');
      replace(
        mount!,
        expr`${createRoot}(${unit.typescript ? expr`${find}!` : find}).render(${createElement}(${root}))`,
      );
    }
  },
});
