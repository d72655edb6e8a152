// A model that every caller binds to its own state is a prop and a listener, and a field that shows it is controlled.
//   const on = useModel(props, 'modelValue'); on.value = !on.value   →   onUpdateModelValue?.(!modelValue)
import type * as t from '@babel/types';
import { capitalize } from '@vue/shared';
import { expr, id } from '../../shared/ast/build';
import { remove, replace } from '../../shared/ast/edit';
import * as is from '../../shared/ast/match';
import { closest, some, type Node } from '../../shared/ast/nodes';
import { bindingOf, programOf, type Binding } from '../../shared/ast/scope';
import { removeDefinition } from '../../shared/component';
import { importOf, importsOf, specifierName, vueCallName } from '../../shared/imports';
import { attributeValue, elementOf, findAttribute, tagOf } from '../../shared/jsx';
import { Kind, PRIMITIVE } from '../../shared/shapes/shape';
import { cellCallName } from '../analysis/cells';
import { pathOf } from '../analysis/guards';
import { kindsOf } from '../analysis/kinds';
import { initOf, isListenerName, propReadBy } from '../analysis/subject';
import { attributeOfBinding } from './bindings';
import { control, controlOf } from './fields';
import { Stays, type Plan } from './plan';
import type { Props } from './props';
import { isResultUnused } from './updates';

/** `value={name.value} onUpdate={(value) => (name.value = value)}`, or the same with `useState`. */
function isOwnState(value: Node, listener: Node): boolean {
  const [given] = is.isFunctionValue(listener) ? listener.params : [];
  const write = given?.type === 'Identifier' ? (listener as is.FunctionValue).body : listener;
  const isGiven = (node: Node | undefined): boolean => is.isName(node, (given as t.Identifier).name);
  let root = value;
  while (is.isMember(root) && !root.computed) root = root.object;
  const holder = root.type === 'Identifier' ? bindingOf(root) : undefined;
  if (write.type === 'AssignmentExpression')
    return (
      write.operator === '=' &&
      isGiven(write.right) &&
      pathOf(write.left) === pathOf(value) &&
      /^use(VRef|Reactive)$/.test(cellCallName(initOf(holder)) ?? '')
    );
  const pattern = holder?.id.parent;
  const made = pattern?.type === 'ArrayPattern' ? (pattern.parent as t.VariableDeclarator).init : undefined;
  const setter = is.isCall(write) && given ? write.callee : write;
  if (!is.isCall(made) || importOf(made.callee)?.name !== 'useState' || setter.type !== 'Identifier') return false;
  if (bindingOf(setter)?.id !== (pattern as t.ArrayPattern).elements[1]) return false;
  const next = is.isCall(write) ? write.arguments[0] : undefined;
  if (root === value) return !next || isGiven(next);
  return (
    (value as is.Member).object === root &&
    is.isFunction(next) &&
    isGiven(is.propertyValue(next.body, is.keyName(value)!))
  );
}

/** A watcher may put the old value back, and Vue would then leave the field as it was typed. */
const mayAdjust = (value: Node): boolean =>
  importsOf(programOf(value)).some(({ specifiers }) =>
    specifiers.some((one) => /^(use)?[wW]atch/.test(specifierName(one))),
  ) || some(programOf(value), (node) => node.type === 'Identifier' && /^setPrevious/.test(node.name));

/** The kinds of a prop that every caller sets to whatever a listener is given, and otherwise 0. */
function echoedKinds({ context, sites }: Plan, name: string, listener: string): number {
  let kinds = 0;
  for (const site of sites) {
    const [values, listeners] = [name, listener].map((wanted) => site.filter((passed) => passed.name === wanted));
    const isBound = [values, listeners].every((given) => given.length === 1 && !given[0].isOptional);
    if (!isBound || !isOwnState(values[0].value, listeners[0].value) || mayAdjust(values[0].value)) return 0;
    kinds |= kindsOf(context, values[0].value);
  }
  return kinds;
}

function controlByProp(
  plan: Plan,
  binding: t.CallExpression,
  kinds: number,
  value: string,
  listener: string,
  ownListener?: Node,
): void {
  const stay = (why: string): Stays => new Stays('field', `the field for ${value} ${why}`);
  const written = attributeOfBinding(binding);
  if (!written || binding.arguments.length > 1 || tagOf(elementOf(written)) === 'select')
    throw stay('has modifiers or options');
  const kind = controlOf(plan, elementOf(written), stay, ownListener);
  if (kinds !== { text: Kind.string, box: Kind.boolean }[kind as string]) throw stay('holds more than text or a flag');
  plan.take(binding);
  plan.inertness.settled.add(binding);
  plan.edit(written, () => {
    if (ownListener) remove(ownListener);
    control(
      binding,
      kind,
      () => id(value),
      (next) => expr`${listener}?.(${next})`,
    );
  });
}

function lowerModel(plan: Plan, props: Props, call: t.CallExpression, binding: Binding): void {
  const { context } = plan;
  const [, key, options] = call.arguments;
  const name = is.stringValue(key) ?? '';
  const listenerName = `onUpdate${capitalize(name)}`;
  const isSimple =
    !options ||
    (options as t.ObjectExpression).properties?.every((entry) =>
      /^(required|type|default)$/.test(is.keyName(entry) ?? ''),
    );
  const kinds = isSimple ? echoedKinds(plan, name, listenerName) : 0;
  if (!kinds || kinds & ~PRIMITIVE || kinds & Kind.undefined || (kinds & Kind.string && kinds & Kind.boolean))
    throw new Stays('field', `a caller may not bind ${name} to a scalar of its own`);
  const uses = context.usesOf(binding);
  const fallback = is.propertyValue(options, 'default');
  if (fallback && !/^(String|Numeric|Boolean)Literal$/.test(fallback.type))
    throw new Stays('props', `the default of ${name} must be made only once`);
  plan.keepComments(call, [call.arguments[0]], 'field');
  props.entries.set(name, { nodes: [], fallback });
  props.entries.set(listenerName, { nodes: [] });
  const value = props.variable(name, uses, binding.name);
  const listener = uses.some((use) => !is.memberOn(use) || is.isWritten(is.memberOn(use)!))
    ? props.variable(listenerName, uses)
    : '';
  for (const use of uses) {
    const read = is.memberOn(use);
    const write = read?.parent;
    if (vueCallName(use.parent) === 'model')
      controlByProp(plan, use.parent as t.CallExpression, kinds, value, listener);
    else if (is.keyName(read) !== 'value') throw new Stays('state', `${binding.name} is handed on as a ref`);
    else if (!is.isWritten(read!)) props.readAs(read!, name);
    else {
      const isCount = write!.type === 'UpdateExpression' && kinds === Kind.number;
      // Vue reports no value that the prop already has, though another listener may just have changed the caller's.
      const isAlone = !some(closest(use, is.isFunction)!, (node) => isListenerName(propReadBy(node) ?? ''));
      if (
        !(isCount || (write!.type === 'AssignmentExpression' && write!.left === read)) ||
        !isAlone ||
        !isResultUnused(context, write!)
      )
        throw new Stays('state', `${binding.name} is assigned in a way that a listener cannot express`);
      const { operator } = write as t.AssignmentExpression;
      plan.accesses.reads.set(read!, [`props.${name}`]);
      plan.edit(write!, () => {
        const { right } = write as t.AssignmentExpression;
        const next = isCount
          ? expr`${value} ${operator[0]} 1`
          : operator === '='
            ? right
            : expr`${value} ${operator.slice(0, -1)} ${right}`;
        replace(write!, expr`${listener}?.(${next})`);
      });
    }
  }
  plan.edit(plan.component.body, () => removeDefinition(call));
}

/** `:value="modelValue" @input="emit('update:modelValue', $event.target.value)"` */
function lowerBoundValue(plan: Plan, props: Props, call: t.CallExpression): void {
  const written = attributeOfBinding(call);
  const onInput = written && findAttribute(elementOf(written), 'onInput');
  const given = attributeValue(onInput);
  const handler = vueCallName(given) === 'native' ? (given as is.Call).arguments[0] : given;
  const emit = is.isFunctionValue(handler) && handler.params[0]?.type === 'Identifier' ? handler.body : undefined;
  const isRelayed =
    is.isCall(emit) &&
    emit.arguments.length === 1 &&
    pathOf(emit.arguments[0]) === `${((handler as is.FunctionValue).params[0] as t.Identifier).name}.target.value`;
  const [name, listener] = [propReadBy(call.arguments[0]), isRelayed ? propReadBy(emit.callee) : undefined];
  const kinds = name && listener ? echoedKinds(plan, name, listener) : 0;
  if (kinds !== Kind.string) throw new Stays('field', 'a field shows a value that may not follow what is typed');
  if (given !== handler) plan.take(given as t.CallExpression);
  controlByProp(plan, call, kinds, props.variable(name!), props.variable(listener!), onInput);
}

export function lowerModels(plan: Plan, props: Props): void {
  for (const { call, binding } of plan.variablesOf('useModel', 'field')) lowerModel(plan, props, call, binding);
  for (const call of plan.callsOf('bindValue')) lowerBoundValue(plan, props, call);
}
