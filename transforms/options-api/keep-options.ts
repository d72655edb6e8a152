// Options that cannot be rewritten stay an object which the runtime runs.
//   const options = { … };  observer(function Base() { const instance = useOptions(options); return <p>{instance.label}</p> }, { options })
import { expr, id, statement, str } from '../shared/ast/build';
import { replace } from '../shared/ast/edit';
import { findProperty, propertyValue } from '../shared/ast/match';
import type { Node } from '../shared/ast/nodes';
import {
  addAtStart,
  addBeforeRender,
  removeDefinition,
  renderOf,
  setOption,
  type Component,
} from '../shared/component';
import { importOf, vueCallName } from '../shared/imports';
import type { Unit } from '../shared/unit';
import { thisIn } from './functions';
import { isInSlotContent, refAttributesIn, refNameOf } from './instance-members';
import { asFunction, type NeedsRuntime } from './options';
import { addAbove } from './place';

export const isBaseFile = ({ survey, origin }: Unit): boolean =>
  survey.wholeProject().instances.bases.includes(origin.file.path);

export function reportKept(unit: Unit, object: Node, { message }: NeedsRuntime): void {
  unit.report('options-kept', `These options stay an object, because ${message}.`, object);
}

/** Reports what the runtime cannot run either. */
export function reviewOptions(unit: Unit, object: Node, hasTemplate: boolean): void {
  const setup = asFunction(propertyValue(object, 'setup'));
  if (setup?.async && hasTemplate)
    unit.report('async-options', 'The template renders without waiting for this setup.', setup);
  const base = importOf(propertyValue(object, 'extends'));
  const needsNoTemplate = hasTemplate || setup || isBaseFile(unit) || findProperty(object, 'render');
  if (
    base &&
    !needsNoTemplate &&
    !unit.survey.resolve(base.from, unit.path) &&
    unit.survey.setup.vuePackages.some((name) => `${base.from}/`.startsWith(`${name}/`))
  )
    unit.report('foreign-base', `The template that this inherits from "${base.from}" is Vue's.`, object);
}

export function keepOptions(unit: Unit, component: Component, macro: Node, object: Node): void {
  const render = renderOf(component);
  const selves = render ? thisIn(render) : [];
  const refs = refAttributesIn({ unit, root: component.fn })
    .filter(isInSlotContent)
    .flatMap((item) => refNameOf(item) ?? []);
  if (!render) {
    const isDefined = vueCallName(object) === 'defineComponent';
    const define = asFunction(object) ? 'defineFunctional' : 'defineComponent';
    replace(component.call, isDefined ? object : expr`${unit.runtime(define)}(${object})`);
    return reviewOptions(unit, object, false);
  }
  const name = object.type === 'Identifier' ? object.name : unit.freshName('options', 'componentOptions');
  const instance = unit.freshName('instance', 'self');
  // That gives `this` its type.
  const isTyped = unit.typescript && object.type === 'ObjectExpression';
  const value = isTyped ? expr`${unit.runtime('defineComponent')}(${object})` : object;
  const hook = expr`${unit.runtime('useOptions')}(${name})`;
  const claims = [...new Set(refs)].map((ref) => statement`${unit.runtime('useTemplateRef')}(${str(ref)})`);
  for (const self of selves) replace(self, id(instance));
  removeDefinition(macro);
  if (object.type !== 'Identifier') addAbove(unit, component, statement`const ${name} = ${value}`);
  addAtStart(component, selves.length ? statement`const ${instance} = ${hook}` : statement`${hook}`, ...claims);
  addBeforeRender(component);
  setOption(component, 'options', id(name));
  reviewOptions(unit, object, true);
}
