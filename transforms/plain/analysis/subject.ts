// The component that a module exports, with or without `observer`, and how it reads its props.
import type * as t from '@babel/types';
import { camelize } from '@vue/shared';
import { listenerName } from '../../../runtime/src/dom/event-names';
import { BRIDGE } from '../../bridge/names';
import { isBridgeCall } from '../../bridge/wrapped';
import * as is from '../../shared/ast/match';
import { walk, type Node } from '../../shared/ast/nodes';
import { bindingOf, programOf, type Binding } from '../../shared/ast/scope';
import { optionsOf, type Component } from '../../shared/component';
import { importOf, RUNTIME, vueCallName } from '../../shared/imports';
import { propsHookOf } from '../../shared/props';
import { cellCallName, cellIn } from './cells';

export interface Subject {
  fn: t.FunctionExpression | t.FunctionDeclaration;
  /** Absent where the component is plain. */
  observer?: Component;
}

export function subjectOf(node: Node): Subject | undefined {
  const exported = programOf(node).body.find((item) => item.type === 'ExportDefaultDeclaration')?.declaration;
  if (exported?.type === 'FunctionDeclaration') return { fn: exported };
  const call = exported as t.CallExpression | undefined;
  const fn = vueCallName(call) === 'observer' ? call!.arguments[0] : undefined;
  if (fn?.type !== 'FunctionExpression') return undefined;
  return { fn, observer: { name: fn.id?.name ?? 'Component', call: call!, fn, body: fn.body } };
}

/** Where nothing reads the props, their declaration is a statement by itself. */
export function declarationCallOf(observer: Component): t.CallExpression | undefined {
  const calls = observer.body.body.map((item) => (item as t.ExpressionStatement).expression);
  return (
    propsHookOf(observer) ??
    (calls.find((call) => /^use(Props|Defaults)$/.test(vueCallName(call) ?? '')) as t.CallExpression | undefined)
  );
}

/** The variable through which an observer reads its props. */
export function propsVariableOf({ fn, observer }: Subject): Binding | undefined {
  const variable =
    (observer && (propsHookOf(observer)?.parent as t.VariableDeclarator | undefined))?.id ?? fn.params[0];
  return variable?.type === 'Identifier' ? bindingOf(variable) : undefined;
}

export function isPropsObject(node: Node): boolean {
  const subject = node.type === 'Identifier' ? subjectOf(node) : undefined;
  const variable = subject && propsVariableOf(subject);
  return variable !== undefined && variable.id === bindingOf(node as t.Identifier)?.id;
}

/** The prop that `props.name` or a destructured name reads. */
export function propReadBy(node: Node): string | undefined {
  if (is.isMember(node)) return isPropsObject(node.object) ? is.keyName(node) : undefined;
  const declared = node.type === 'Identifier' ? bindingOf(node)?.id.parent : undefined;
  const entry = declared?.type === 'AssignmentPattern' ? declared.parent : declared;
  return entry?.type === 'ObjectProperty' && entry.parent === subjectOf(node)?.fn.params[0]
    ? is.keyName(entry)
    : undefined;
}

export interface PropEntry {
  /** Where the prop or its default is written. */
  nodes: Node[];
  /** Vue's runtime declaration: `String`, `{ type: Array }`. */
  declaration?: Node;
  fallback?: Node;
  /** The fallback is a function that makes the default. */
  isFactory?: boolean;
  isBoolean?: boolean;
}

const constructorsOf = (declaration: Node): (Node | null)[] => {
  const type = is.withoutCasts(is.propertyValue(declaration, 'type') ?? declaration);
  return type.type === 'ArrayExpression' ? type.elements : [type];
};

function addDeclarations(entries: Map<string, PropEntry>, list: Node): boolean {
  if (list.type !== 'ObjectExpression') return false;
  return list.properties.every((node) => {
    const name = is.keyName(node);
    if (node.type !== 'ObjectProperty' || name === undefined) return false;
    const declaration = is.withoutCasts(node.value);
    const fallback = is.propertyValue(declaration, 'default');
    const types = constructorsOf(declaration);
    entries.set(camelize(name), {
      nodes: [node],
      declaration,
      fallback,
      isFactory: is.isFunction(fallback) && !(types.length === 1 && is.isName(types[0], 'Function')),
      isBoolean: types.some((type) => is.isName(type, 'Boolean')),
    });
    const isWrittenOut =
      declaration.type === 'ObjectExpression' ? declaration.properties.every(is.keyName) : !is.isCall(declaration);
    return (
      isWrittenOut &&
      types.every(
        (type) =>
          type?.type === 'NullLiteral' ||
          (type?.type === 'BooleanLiteral' && !type.value) ||
          type?.type === 'ObjectExpression' ||
          (type?.type === 'Identifier' && !bindingOf(type)),
      )
    );
  });
}

function addDefaults(entries: Map<string, PropEntry>, list: Node): boolean {
  if (list.type !== 'ObjectExpression') return false;
  return list.properties.every((node) => {
    const name = is.keyName(node);
    if (node.type !== 'ObjectProperty' || name === undefined) return false;
    const known = entries.get(name);
    const isFlag = is.isName(node.value, 'Boolean');
    entries.set(name, {
      ...known,
      nodes: [...(known?.nodes ?? []), node],
      fallback: isFlag ? undefined : node.value,
      isFactory: is.isFunction(node.value),
      isBoolean: known?.isBoolean || isFlag || node.value.type === 'BooleanLiteral',
    });
    return true;
  });
}

/** What the component says about its props. Nothing when some of that is out of sight. */
export function propEntriesOf({ fn, observer }: Subject): Map<string, PropEntry> | undefined {
  const entries = new Map<string, PropEntry>();
  const [parameter] = fn.params;
  for (const node of parameter?.type === 'ObjectPattern' ? parameter.properties : []) {
    if (node.type === 'ObjectProperty')
      entries.set(is.keyName(node)!, { nodes: [node], fallback: (node.value as t.AssignmentPattern).right });
  }
  const hook = observer && declarationCallOf(observer);
  const calls = [hook?.arguments[0], hook].filter((call) => is.isCall(call));
  const add = (call: is.Call): boolean =>
    (vueCallName(call) === 'useProps' ? addDeclarations : addDefaults)(entries, is.withoutCasts(call.arguments[1]));
  return calls.every(add) ? entries : undefined;
}

function listedIn(observer: Component, option: string): string[] | undefined {
  const list = is.propertyValue(optionsOf(observer), option) as t.ArrayExpression | undefined;
  return list?.elements?.map((name) => is.stringValue(name) ?? '');
}

/** The props and listeners that an observer declares, if it does. Only then do other attributes fall through. */
export function declaredNamesOf(subject: Subject): string[] | undefined {
  const { observer } = subject;
  const entries = [...(propEntriesOf(subject) ?? [])];
  const props = observer && listedIn(observer, 'props');
  const hook = observer && declarationCallOf(observer);
  if (!props && ![hook, hook?.arguments[0]].some((call) => vueCallName(call) === 'useProps')) return undefined;
  return [
    ...(props ?? []),
    ...entries.map(([name]) => name),
    ...(listedIn(observer!, 'emits') ?? []).map(listenerName),
  ];
}

export function returnedBy(fn: t.Function): (Node | undefined)[] {
  if (fn.body.type !== 'BlockStatement') return [fn.body];
  const values: (Node | undefined)[] = endsEarly(fn.body) ? [] : [undefined];
  walk(fn.body, (node) => {
    if (node.type === 'ReturnStatement') values.push(node.argument ?? undefined);
    return !is.isFunction(node) && !node.type.endsWith('Expression');
  });
  return values;
}

/** Whether control never reaches the end of a statement. */
export function endsEarly(node: Node | null | undefined): boolean {
  if (node?.type === 'BlockStatement') return endsEarly(node.body.at(-1));
  if (node?.type === 'IfStatement') return endsEarly(node.consequent) && endsEarly(node.alternate);
  if (node?.type !== 'SwitchStatement') return node?.type === 'ReturnStatement' || node?.type === 'ThrowStatement';
  return (
    node.cases.some(({ test }) => !test) &&
    endsEarly(node.cases.at(-1)!.consequent.at(-1)) &&
    node.cases.every(({ consequent }) => consequent.length <= 1 && consequent.every(endsEarly))
  );
}

/** The function that a name is declared as. */
export function functionOf(binding: Binding | undefined): t.Function | undefined {
  const declaration = binding?.declaration;
  if (declaration?.type === 'FunctionDeclaration' && binding!.kind === 'function') return declaration;
  const value = initOf(binding);
  return binding?.kind === 'const' && is.isFunctionValue(value) ? value : undefined;
}

/** The value that a variable is declared with, unless it is part of a pattern. */
export function initOf(binding: Binding | undefined): Node | undefined {
  const declaration = binding?.declaration;
  const init = declaration?.type === 'VariableDeclarator' && declaration.id === binding!.id && declaration.init;
  return init ? (cellIn(init) ?? is.withoutCasts(init)) : undefined;
}

/** The name that a function is declared under. */
export function bindingOfFunction(fn: Node): Binding | undefined {
  const { parent } = is.withCasts(fn);
  const name =
    fn.type === 'FunctionDeclaration' ? fn.id : parent?.type === 'VariableDeclarator' ? parent.id : undefined;
  return name?.type === 'Identifier' ? bindingOf(name) : undefined;
}

export const isRefCall = (node: Node | undefined): node is t.CallExpression => cellCallName(node) === 'useVRef';

/** The `t` of `const { t } = useTranslation()`. */
export const isTranslate = (binding: Binding | undefined): boolean =>
  binding?.declaration.type === 'VariableDeclarator' && isBridgeCall(binding.declaration.init, 'useTranslation');

export function isRouteCall(node: Node | null | undefined): node is t.CallExpression {
  const imported = is.isCall(node) ? importOf(node.callee) : undefined;
  return imported?.from === `${RUNTIME}/router` && imported.name === 'useRoute';
}

/** The tag is a Vue component that the bridge has wrapped. */
export function isVueWrapper({ openingElement: { name } }: t.JSXElement): boolean {
  const wrapper = name.type === 'JSXIdentifier' ? initOf(bindingOf(name)) : undefined;
  return is.isCall(wrapper) && importOf(wrapper.callee)?.from === BRIDGE;
}

export const isListenerName = (name: string): boolean => /^on[A-Z]/.test(name);

export const isSlotName = (name: string): boolean => /^(children$|render[A-Z])/.test(name);
