// A tag that names a Vue component names its wrapper. A wrapper whose component has been migrated since goes again.
//   import { ElInput } from 'element-plus'   →   import { ElInput as VueElInput } from 'element-plus'
//                                                const ElInput = fromVue(VueElInput)
import type * as t from '@babel/types';
import { expr, id, statement, str } from '../shared/ast/build';
import { insertAfter, remove, replace, withBlankLine } from '../shared/ast/edit';
import { keyName, stringValue } from '../shared/ast/match';
import { closest, type Node } from '../shared/ast/nodes';
import { bindingOf, lookup, type Binding } from '../shared/ast/scope';
import { componentAround, declaratorOf, removeDefinition, setupMarkOf, setupOwnerOf } from '../shared/component';
import { ensureImport, importsOf, specifierName, vueCalls } from '../shared/imports';
import { attribute, attributeValue, findAttribute, renameTag, tagOf } from '../shared/jsx';
import { rename, slotPropName } from '../shared/names';
import { defineTransform } from '../shared/transform';
import type { Unit } from '../shared/unit';
import { hasComponentLibraries } from './libraries';
import { BRIDGE } from './names';
import { isVueImport } from './origin';
import { isPartial } from './staying';
import { isBridgeCall, isWrapperDeclaration } from './wrapped';

function declareWrapper(unit: Unit, name: string, source: Node): void {
  const declaration = statement`const ${name} = ${ensureImport(unit, BRIDGE, 'fromVue')}(${source})`;
  const last = unit.program.body.findLast(isWrapperDeclaration);
  const previous = last ?? importsOf(unit.program).at(-1)!;
  const next = unit.program.body[unit.program.body.indexOf(previous) + 1];
  insertAfter(previous, last ? declaration : withBlankLine(declaration));
  if (next) withBlankLine(next);
}

function rootOf(name: Node): Node {
  return name.type === 'JSXMemberExpression' ? rootOf(name.object) : name;
}

/** The elements whose tag is an import from Vue's side, or a member of one, by that import. */
function vueElements(unit: Unit): Map<Node, { binding: Binding; elements: t.JSXElement[] }> {
  const found = new Map<Node, { binding: Binding; elements: t.JSXElement[] }>();
  for (const element of unit.find('JSXElement')) {
    const root = rootOf(element.openingElement.name);
    const binding = root.type === 'JSXIdentifier' && /^[^a-z]|\./.test(tagOf(element)) ? bindingOf(root) : undefined;
    if (binding?.kind !== 'import') continue;
    const component = componentAround(element);
    if (found.has(binding.id)) found.get(binding.id)!.elements.push(element);
    else if (isVueImport(unit, binding, !!component && !!setupMarkOf(component)))
      found.set(binding.id, { binding, elements: [element] });
  }
  return found;
}

/** Uses other than tags keep the component itself, as Vue libraries and `InstanceType` want it. */
function wrapImports(unit: Unit): void {
  for (const { binding, elements } of vueElements(unit).values()) {
    const { name } = binding;
    for (const tag of new Set(elements.map(tagOf))) {
      if (tag === name) continue;
      const group = elements.filter((element) => tagOf(element) === tag);
      const local = unit.freshName(tag.replace(/(?:^|\.)(.)/g, (_, letter: string) => letter.toUpperCase()));
      declareWrapper(unit, local, expr`${tag}`);
      for (const element of group) renameTag(element, local);
    }
    const plain = elements.filter((element) => tagOf(element) === name);
    if (!plain.length) continue;
    const original = unit.freshName(/^Vue/.test(name) ? `${name}Source` : `Vue${name}`);
    rename(unit, binding, original);
    for (const element of plain) renameTag(element, name);
    declareWrapper(unit, name, id(original));
  }
}

/** What a plugin registers is known only at run time. */
function wrapRegistered(unit: Unit): void {
  const calls = vueCalls(unit, 'resolveComponent').filter(setupOwnerOf);
  if (!calls.length || !(hasComponentLibraries(unit.survey) || isPartial(unit.survey))) return;
  for (const call of calls) {
    const variable = declaratorOf(call)?.id;
    const name = stringValue(call.arguments[0]);
    if (!name || variable?.type !== 'Identifier') continue;
    if (lookup(variable.name, unit.program)) rename(unit, bindingOf(variable)!, unit.freshName(`${variable.name}Tag`));
    const local = variable.name;
    removeDefinition(call);
    declareWrapper(unit, local, str(name));
  }
}

/** `slots={{ footer }}` becomes `renderFooter={footer}`, as it would have been from the start. */
function spellSlotsAsProps(element: t.JSXElement): void {
  const written = findAttribute(element, 'slots');
  const slots = attributeValue(written);
  if (slots?.type !== 'ObjectExpression') return;
  const names = slots.properties.map((item) => item.type === 'ObjectProperty' && slotPropName(keyName(item) ?? ''));
  if (!names.every((name) => name && name !== 'children')) return;
  const values = slots.properties.map((item) => (item as t.ObjectProperty).value);
  insertAfter(written!, ...names.map((name, index) => attribute(name as string, values[index])));
  remove(written!);
}

function unwrapMigrated(unit: Unit): void {
  if (!unit.mayHave('fromVue')) return;
  for (const call of unit.find('CallExpression').filter((candidate) => isBridgeCall(candidate, 'fromVue'))) {
    const [source] = call.arguments;
    const variable = declaratorOf(call)?.id;
    const binding = source?.type === 'Identifier' ? bindingOf(source) : undefined;
    if (binding?.kind !== 'import' || variable?.type !== 'Identifier' || isVueImport(unit, binding, true)) continue;
    if (closest(call, ({ type }) => type === 'ExportNamedDeclaration') || !binding.name.includes(variable.name))
      continue;
    const elements = unit.find('JSXElement').filter((element) => tagOf(element) === variable.name);
    removeDefinition(call);
    rename(unit, binding, variable.name);
    const specifier = binding.declaration;
    if (specifier.type === 'ImportSpecifier' && specifierName(specifier) === variable.name)
      replace(specifier, statement<t.ImportDeclaration>`import { ${variable.name} } from ''`.specifiers[0]);
    elements.forEach(spellSlotsAsProps);
  }
}

export default defineTransform({
  name: 'from-vue',
  summary: 'Wrap the Vue components that React renders, and unwrap those that have been migrated',
  group: 'bridge',
  wants: /\bfromVue\b|<\/|\/>/,
  run(unit) {
    unwrapMigrated(unit);
    wrapImports(unit);
    wrapRegistered(unit);
  },
});
