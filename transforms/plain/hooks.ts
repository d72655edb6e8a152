// A composable that only components call, unconditionally, becomes a hook. Other calls are written so that React's
// lint rules can see that they run in a hook.
//   const { last } = useSetup(() => useLastKey())   →   const { last } = useLastKey()
//   const store = useSetup(() => useStore())        →   const store = useSetup(useStore)
import type * as t from '@babel/types';
import { expr, id, statement } from '../shared/ast/build';
import { replace } from '../shared/ast/edit';
import { isCall, isFunction, keyName, typeArgumentsOf } from '../shared/ast/match';
import { closest, some, type Node } from '../shared/ast/nodes';
import { bindingsOf, type Binding } from '../shared/ast/scope';
import { componentAround, setupMarkOf } from '../shared/component';
import { importOf, vueCallName, vueCalls } from '../shared/imports';
import { nameUnusedIn } from '../shared/names';
import { defineTransform } from '../shared/transform';
import type { Unit } from '../shared/unit';
import { becomesHook, hookCallsIn, hookFor, HOOKS_TRANSFORM, wrapperOf } from './analysis/composables';
import { Context } from './analysis/context';
import { exportedHook } from './analysis/own-hooks';
import { isComponentFile } from './analysis/project';
import { functionOf } from './analysis/subject';

function convertComposables(unit: Unit): void {
  const context = new Context(unit);
  const nameOf = ({ id: local, name }: Binding): string =>
    exportedHook(unit.program, 'default')?.id === local ? 'default' : name;
  const hooks = bindingsOf(unit.program).filter(
    (binding) =>
      exportedHook(unit.program, binding.name) && becomesHook(context, unit.origin.file.path, nameOf(binding)),
  );
  for (const call of hooks.flatMap((binding) => hookCallsIn(context, functionOf(binding)!) ?? [])) {
    const hook = hookFor(vueCallName(call));
    if (hook) replace(call.callee, id(unit.runtime(hook)));
  }
}

const isHookCall = (node: Node): node is t.CallExpression =>
  isCall(node) &&
  /^use[A-Z\d]/.test(node.callee.type === 'Identifier' ? node.callee.name : (keyName(node.callee) ?? ''));

function planCall(context: Context, wrapper: t.CallExpression): (() => void) | undefined {
  const [setup] = wrapper.arguments;
  if (setup?.type !== 'ArrowFunctionExpression' || setup.async) return undefined;
  if (
    !some(setup.body, (node) => isHookCall(node) && closest(node, isFunction) === setup) ||
    some(setup, ({ type }) => type === 'ThisExpression')
  )
    return undefined;
  const { body } = setup;
  const imported = isHookCall(body) && body.callee.type === 'Identifier' ? importOf(body.callee) : undefined;
  const path = imported && context.survey.resolve(imported.from, context.pathOf(wrapper));
  if (isHookCall(body) && imported) {
    if (path && wrapperOf(body.callee) && becomesHook(context, path, imported.name))
      return () => replace(wrapper, body);
    // A package's function may have overloads, of which TypeScript would take the last.
    if (!body.arguments.length && !typeArgumentsOf(body).length && (path || !context.unit.typescript))
      return () => replace(setup, body.callee);
  }
  const name = nameUnusedIn([body], 'useOnce', 'useOnlyOnce');
  return () => {
    const named = expr<t.FunctionExpression>`function ${name}() {${body.type === 'BlockStatement' ? [] : [statement`return ${body}`]}}`;
    if (body.type === 'BlockStatement') named.body = body;
    replace(setup, named);
  };
}

export default defineTransform({
  name: HOOKS_TRANSFORM,
  summary: "Turn the app's own composables into hooks",
  group: 'plain',
  wants: /\bexport\s+(default\s+)?(function|const)\s+use[A-Z]/,
  run(unit) {
    if (!isComponentFile(unit.origin.file.path)) return convertComposables(unit);
    if (!unit.mayHave('useSetup') && !unit.mayHave('useSnapshot')) return;
    const context = new Context(unit);
    const wrappers = vueCalls(unit, 'useSetup', 'useSnapshot').filter(
      (call) => componentAround(call) && !setupMarkOf(componentAround(call)!),
    );
    for (const edit of wrappers.map((call) => planCall(context, call))) edit?.();
  },
});
