// What a tag means in Vue's JSX, where React would read it differently.
//   <el-button />  <this.icon />  <router-link />   →   <component is="el-button" />  <component is={this.icon} />  <RouterLink />
import type * as t from '@babel/types';
import { isHTMLTag, isMathMLTag, isSVGTag } from '@vue/shared';
import { expr, id, statement, str } from '../shared/ast/build';
import { asExpression, replace, set } from '../shared/ast/edit';
import { isCallee, isFunction, isFunctionValue, memberOn } from '../shared/ast/match';
import { closest, type Node } from '../shared/ast/nodes';
import { bindingOf, lookup } from '../shared/ast/scope';
import { declaratorOf } from '../shared/component';
import { importOfBinding, vueCallName } from '../shared/imports';
import { attribute, renameTag, tagOf } from '../shared/jsx';
import { pascalCase } from '../shared/names';
import { importGlobal } from '../shared/project-imports';
import type { Shapes } from '../shared/shapes';
import { isOnly, Kind } from '../shared/shapes/shape';
import type { Unit } from '../shared/unit';
import { isLiteralComponent } from '../template/dynamic-components';

const BUILT_IN = /^(Transition|TransitionGroup|KeepAlive|Teleport|Suspense|RouterLink|RouterView)$/;

function dynamicSource(unit: Unit, element: t.JSXElement, shapes: Shapes): Node | undefined {
  const tag = tagOf(element);
  if (tag.includes('.')) return /^[A-Z]/.test(tag) ? undefined : expr`${tag}`;
  const binding = lookup(tag, element);
  if (!binding) {
    const { customElements } = unit.survey.setup;
    return customElements && new RegExp(customElements).test(tag) ? undefined : str(tag);
  }
  const made = vueCallName((binding.declaration as t.VariableDeclarator).init);
  if (/^(observer|define(Async)?Component)$/.test(made ?? '') && /^[A-Z]/.test(tag)) return undefined;
  const isFixed = binding.scope === unit.program && /^[A-Z]/.test(tag);
  const isForVue =
    isOnly(shapes.ofBinding(binding), Kind.function | Kind.object | Kind.string) || isLiteralComponent(binding, unit);
  return isFixed && !isForVue ? undefined : id(tag);
}

/** A build plugin imported this tag's component, and perhaps its styles. That plugin goes, so the import is written. */
function importAutomatic(unit: Unit, element: t.JSXElement): boolean {
  const [tag, name] = [tagOf(element), pascalCase(tagOf(element))];
  const { autoComponents } = unit.survey.setup;
  if (!Object.hasOwn(autoComponents, name) || lookup(tag, element)) return false;
  const known = lookup(name, element);
  const isSame = importOfBinding(known)?.from === autoComponents[name].from;
  const local = isSame ? name : unit.freshName(name, `${name}Tag`);
  if (!isSame) importGlobal(unit, autoComponents[name], local);
  renameTag(element, local);
  return true;
}

export function convertTag(unit: Unit, element: t.JSXElement, shapes: Shapes): void {
  const tag = tagOf(element);
  if (isHTMLTag(tag) || isSVGTag(tag) || isMathMLTag(tag) || tag === 'component' || tag.includes(':')) return;
  if (BUILT_IN.test(pascalCase(tag)) && !lookup(tag, element)) {
    if (tag !== pascalCase(tag)) renameTag(element, pascalCase(tag));
    return;
  }
  if (importAutomatic(unit, element)) return;
  const source = dynamicSource(unit, element, shapes);
  if (!source) return;
  set(element.openingElement, 'attributes', [attribute('is', source), ...element.openingElement.attributes]);
  renameTag(element, 'component');
}

/** A function of its props alone looks like a React component, and as one it would not follow the state that it reads. */
export function observeFunctionalComponents(unit: Unit, elements: Node[]): void {
  const functions = new Set(elements.flatMap((element) => closest(element, isFunction) ?? []));
  const chosen = [...functions].filter((fn) => {
    const name = fn.type === 'FunctionDeclaration' ? fn.id : isFunctionValue(fn) ? declaratorOf(fn)?.id : undefined;
    if (fn.params.length !== 1 || name?.type !== 'Identifier' || !/^[A-Z]/.test(name.name)) return false;
    const binding = fn.type === 'FunctionDeclaration' ? lookup(name.name, fn.parent!) : bindingOf(name);
    return !unit.referencesTo(binding!).some((use) => isCallee(use) || memberOn(use));
  });
  for (const fn of chosen) {
    const observer = unit.runtime('observer');
    if (fn.type !== 'FunctionDeclaration') replace(fn, expr`${observer}(${fn})`);
    else if (fn.parent!.type === 'ExportDefaultDeclaration') replace(fn, expr`${observer}(${asExpression(fn)})`);
    else replace(fn, statement`const ${fn.id!.name} = ${observer}(${asExpression(fn)})`);
  }
}
