// Events become `onXxx` props, and emitting one calls it.
//   defineEmits<{ change: [count: number] }>(); emit('change', n)   →   onChange?: (count: number) => void; props.onChange?.(n)
import type * as t from '@babel/types';
import { listenerName } from '../../runtime/src/dom/event-names';
import { expr, id, member, param, str, tsType } from '../shared/ast/build';
import { clone, remove, replace, standFor } from '../shared/ast/edit';
import {
  annotationOf,
  isCall,
  isCallee,
  isFunction,
  isMember,
  keyName,
  stringValue,
  typeArgumentsOf,
} from '../shared/ast/match';
import { contains, some, type Node } from '../shared/ast/nodes';
import { bindingOf, programOf } from '../shared/ast/scope';
import { componentAround, declaratorOf, declareOnce, removeDefinition, type Component } from '../shared/component';
import { entriesOf, eventsOfType } from '../shared/declared';
import { importOf, vueCalls } from '../shared/imports';
import { declareProp, listDeclaredNames, needsDeclaredNames, optionalMember, propsAt } from '../shared/props';
import { defineTransform } from '../shared/transform';
import type { Unit } from '../shared/unit';
import { privateTypeOf } from './macro-types';

const HAS_EFFECT = /^(Assignment|Update|Await|Yield)Expression$/;
const PURE_CALL =
  /^(String|Number|Boolean|parse(Int|Float)|unref|toRaw|trim|to[A-Z]\w+|map|filter|slice|concat|join|split|replace|includes|find|stringify|m(in|ax)|round|floor|ceil|abs|keys|values|from)$/;

/** `props.onX?.(…)` skips its arguments when nobody listens, which `emit` does not. */
const hasEffect = (argument: Node): boolean =>
  some(argument, (node) => {
    const callee = isCall(node)
      ? isMember(node.callee)
        ? keyName(node.callee)
        : (node.callee as t.Identifier).name
      : undefined;
    return HAS_EFFECT.test(node.type) || (isCall(node) && !PURE_CALL.test(callee ?? ''));
  });

const anyArguments = (): Node[] => [param`...args: any[]`];

function parametersOfTuple(type: Node | undefined): Node[] {
  if (type?.type !== 'TSTupleType') return type ? [param`...args: ${clone(type)}`] : anyArguments();
  return type.elementTypes.map((element, index) => {
    const isRest = element.type === 'TSRestType';
    const inner = isRest ? element.typeAnnotation : (element as Node);
    const isNamed = inner.type === 'TSNamedTupleMember';
    const name = isNamed ? inner.label.name : type.elementTypes.length > 1 ? `arg${index + 1}` : 'value';
    const isOptional = isNamed ? inner.optional : inner.type === 'TSOptionalType';
    const written = isNamed ? inner.elementType : inner.type === 'TSOptionalType' ? inner.typeAnnotation : inner;
    return param`${isRest ? '...' : ''}${name}${isOptional ? '?' : ''}: ${clone(written)}`;
  });
}

/** The names in another file's type mean nothing here. */
function parametersOf(unit: Unit, event: { name: string; node?: Node }, type: Node | undefined): Node[] {
  const { node, name } = event;
  const isTuple = node?.type === 'TSPropertySignature';
  if (!node || programOf(node) !== unit.program)
    return isTuple ? [param`...args: ${tsType`${clone(type!)}[${str(name)}]`}`] : anyArguments();
  if (isTuple) return parametersOfTuple(annotationOf(node));
  if (node.type === 'TSCallSignatureDeclaration' || node.type === 'TSFunctionType')
    return node.parameters.slice(1).map(clone);
  return isFunction(node) && node.params.every(annotationOf) ? node.params.map(clone) : anyArguments();
}

function declareListener(
  unit: Unit,
  component: Component,
  event: { name: string; node?: Node },
  type?: Node,
  named?: Node,
): void {
  const name = listenerName(event.name);
  declareProp(unit, component, name, () => {
    const listener = optionalMember(name, tsType`(${parametersOf(unit, event, type)}) => void`);
    const isReplaced = type && event.node && (event.node.parent === type || (named && contains(named, event.node)));
    return isReplaced ? standFor(listener, event.node!) : listener;
  });
}

const asDirectCall = (use: Node): t.CallExpression | undefined => {
  const call = use.parent as t.CallExpression;
  return isCallee(use) && stringValue(call.arguments[0]) !== undefined && !call.arguments.some(hasEffect)
    ? call
    : undefined;
};

function callListener(unit: Unit, component: Component, call: t.CallExpression): void {
  const name = stringValue(call.arguments[0])!;
  declareListener(unit, component, { name });
  replace(call, expr`${member(propsAt(unit, component, call), listenerName(name))}?.(${call.arguments.slice(1)})`);
}

const isOfPackage = ({ survey }: Unit, callee: Node): boolean =>
  survey.setup.vuePackages.includes(importOf(callee)?.from ?? '');

function convertMacro(unit: Unit, call: t.CallExpression, component: Component): void {
  const [type] = typeArgumentsOf(call);
  const entries = type ? undefined : entriesOf(call.arguments[0], unit.survey);
  const events = type ? eventsOfType(type, unit.survey) : (entries ?? []).map(([name, node]) => ({ name, node }));
  const variable = declaratorOf(call)?.id;
  const uses = variable?.type === 'Identifier' ? unit.referencesTo(bindingOf(variable)!) : [];
  const named = uses.every(asDirectCall) ? privateTypeOf(unit, type) : undefined;
  for (const event of events) declareListener(unit, component, event, type, named);
  // A composable that is handed `emit` may ask the component which events it has.
  if (needsDeclaredNames(component) || uses.some((use) => isCall(use.parent) && isOfPackage(unit, use.parent.callee)))
    listDeclaredNames(
      component,
      'emits',
      events.map(({ name }) => name),
    );
  if (uses.every(asDirectCall)) {
    for (const use of uses.toReversed()) callListener(unit, component, asDirectCall(use)!);
    removeDefinition(call);
    if (named) remove(named);
  } else replace(call, type ? expr`${unit.runtime('useEmit')}<${type}>()` : expr`${unit.runtime('useEmit')}()`);
}

export default defineTransform({
  name: 'emits',
  summary: 'Turn defineEmits into onXxx props, and emit() into calls of them',
  run(unit) {
    for (const call of vueCalls(unit, 'defineEmits')) {
      const component = componentAround(call);
      if (component) convertMacro(unit, call, component);
    }
    for (const use of unit.freeReferences('$emit').toReversed()) {
      const component = componentAround(use);
      const call = asDirectCall(use);
      if (component && call) callListener(unit, component, call);
      else if (component) replace(use, id(declareOnce(unit, component, 'useEmit', 'emit', 'emitEvent')));
    }
  },
});
