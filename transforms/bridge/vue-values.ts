// What React code hands to a Vue library as a value has to be something that Vue can render.
//   { render: (row) => <Tag /> }  icon={Star}   →   { render: (row) => vueNode(<Tag />) }  icon={toVue(Star)}
import type * as t from '@babel/types';
import { expr } from '../shared/ast/build';
import { clone, insertAfter, replace } from '../shared/ast/edit';
import { isFunction, isJsx, keyName } from '../shared/ast/match';
import { closest, type Node } from '../shared/ast/nodes';
import { bindingOf } from '../shared/ast/scope';
import { ensureImport, importOfBinding, vueCallName } from '../shared/imports';
import { attribute, attributeName, attributeValue, elementOf, tagOf } from '../shared/jsx';
import { defineTransform } from '../shared/transform';
import type { Unit } from '../shared/unit';
import { hoistConstantProps } from './constant-props';
import { hasComponentLibraries } from './libraries';
import { BRIDGE } from './names';
import { keepRefsOfAny } from './older-vue';
import { adaptTwinElements } from './twins';
import { isVueTag } from './wrapped';

/** Where a value ends up, past conditions, lists, and the functions that return it. */
function holderOf(node: Node): Node | undefined {
  const { parent } = node;
  if (!parent || /^(Conditional|Logical|Array|TSAs)Expression$/.test(parent.type)) return parent && holderOf(parent);
  if (parent.type === 'ArrowFunctionExpression') return holderOf(parent);
  const fn = parent.type === 'ReturnStatement' ? closest(parent, isFunction) : undefined;
  return !fn ? parent : fn.type === 'ObjectMethod' ? fn : holderOf(fn);
}

function isOption(element: Node): boolean {
  const holder = holderOf(element);
  if (holder?.type === 'JSXExpressionContainer') {
    const written = holder.parent!;
    return written.type === 'JSXAttribute' && isVueTag(elementOf(written)) && element.parent !== holder;
  }
  if (holder?.type !== 'ObjectProperty' && holder?.type !== 'ObjectMethod') return false;
  const isSlot = closest(holder, (outer) => attributeName(outer) === 'slots' || isJsx(outer))?.type === 'JSXAttribute';
  const isOwn = keyName(holder) === 'setup' || /^(defineComponent|h)$/.test(vueCallName(holder.parent!.parent) ?? '');
  return !isSlot && !isOwn && holder.parent!.parent!.type !== 'ExportDefaultDeclaration';
}

function isMigratedComponent({ survey, origin }: Unit, value: Node | undefined): boolean {
  const imported = value?.type === 'Identifier' ? importOfBinding(bindingOf(value)) : undefined;
  if (imported?.name !== 'default') return false;
  const path = survey.resolve(imported.from, origin.file.path);
  return /\.svg\?component$/.test(imported.from) || (!!path && /\.[jt]sx$/.test(survey.outputPath(path)));
}

/** These kits tell their items apart by `key`, of which React would make a string. */
const READS_KEY = /(TabPane|MenuItem|SubMenu|CollapsePanel|CollapseItem|Step)$/;

function keepKeyType(unit: Unit, element: t.JSXElement): void {
  const { attributes } = element.openingElement;
  const written = attributes.find((item) => attributeName(item) === 'key') as t.JSXAttribute | undefined;
  const key = attributeValue(written);
  const readsKeys = unit.survey.setup.vuePackages.some((name) => /^(ant-design-vue|@arco-design\/web-vue)$/.test(name));
  if (!key || /^(String|Template)Literal$/.test(key.type) || !readsKeys || !READS_KEY.test(tagOf(element))) return;
  if (attributes.some((item) => attributeName(item) === 'keyProp')) return;
  const own = vueCallName(key) === 'keyOf' ? (key as t.CallExpression).arguments[0] : key;
  insertAfter(written!, attribute('keyProp', clone(own)));
  // Menus are often keyed by route name, whose type allows a symbol.
  if (unit.typescript && keyName(key) === 'name') replace(key, expr`${unit.runtime('keyOf')}(${key})`);
}

export default defineTransform({
  name: 'vue-values',
  summary: 'Wrap the JSX and components that are given to Vue libraries as values',
  group: 'bridge',
  run(unit) {
    adaptTwinElements(unit);
    keepRefsOfAny(unit);
    if (!hasComponentLibraries(unit.survey)) return;
    const elements = unit.find('JSXElement');
    const options = [...elements, ...unit.find('JSXFragment')].filter(isOption);
    const wrapped = elements.filter(isVueTag);
    hoistConstantProps(unit, wrapped);
    for (const element of wrapped) {
      keepKeyType(unit, element);
      for (const written of element.openingElement.attributes) {
        const value = written.type === 'JSXAttribute' ? attributeValue(written) : undefined;
        if (isMigratedComponent(unit, value)) replace(value!, expr`${ensureImport(unit, BRIDGE, 'toVue')}(${value})`);
      }
    }
    for (const element of options) replace(element, expr`${ensureImport(unit, BRIDGE, 'vueNode')}(${element})`);
  },
});
