// Local components and directives become variables of the module, which the JSX names.
//   components: { Chart: defineAsyncComponent(…) }, directives: { focus }   →   const Chart = defineAsyncComponent(…); const vFocus = focus
import type * as t from '@babel/types';
import { camelize } from '@vue/shared';
import { expr, id, object, property, statement } from '../shared/ast/build';
import { keyName, stringValue } from '../shared/ast/match';
import { contains, type Node } from '../shared/ast/nodes';
import { bindingOf, lookup } from '../shared/ast/scope';
import { declaratorOf, removeDefinition, setupOwnerOf } from '../shared/component';
import { findDirectives } from '../shared/directives';
import { vueCalls } from '../shared/imports';
import { findAttribute, renameTag, tagOf } from '../shared/jsx';
import { pascalCase } from '../shared/names';
import type { Conversion } from './conversion';
import { toArrow } from './functions';
import { namedEntries, valueOf, type Entry } from './options';

function keep(conversion: Conversion, whole: Entry, kept: Node[], all: Node[] | undefined): void {
  if (all && !kept.length) return;
  const isIntact = !all || all.every((entry, index) => entry === kept[index]);
  const node = isIntact ? whole : property(keyName(whole)!, object(kept));
  conversion.observerOptions.push({ node, from: whole });
}

export function moveComponents(conversion: Conversion): void {
  const { unit, options, root } = conversion;
  const whole = options.entries.get('components');
  if (!whole) return;
  const entries = namedEntries(valueOf(whole));
  const lookups = vueCalls(unit, 'resolveComponent', 'resolveDynamicComponent').filter((call) => contains(root, call));
  const isDynamic = (element: t.JSXElement): boolean =>
    tagOf(element) === 'component' &&
    contains(root, element) &&
    !findAttribute(element, 'is')?.value?.type.endsWith('Container');
  const isOpen =
    conversion.hasMixins ||
    lookups.some((call) => !setupOwnerOf(call)) ||
    unit.find('JSXElement').some(isDynamic) ||
    unit.input.source.includes('$options.components');

  const kept = (entries ?? []).flatMap((entry): Node[] => {
    const name = keyName(entry)!;
    const value = valueOf(entry);
    const binding = value.type === 'Identifier' ? bindingOf(value) : undefined;
    const means = (tag = ''): boolean => [tag, camelize(tag), pascalCase(tag)].includes(name);
    const call = lookups.find((candidate) => setupOwnerOf(candidate) && means(stringValue(candidate.arguments[0])));
    const variable = call && declaratorOf(call)?.id;
    if (binding && variable?.type === 'Identifier' && /^[A-Z]/.test(binding.name)) {
      const tags = unit.referencesTo(bindingOf(variable)!).map((use) => use.parent!.parent as t.JSXElement);
      removeDefinition(call!);
      for (const tag of tags) renameTag(tag, binding.name);
    } else if (binding && call) return [entry];
    // An import that nothing else mentions would be left unused.
    if (binding) return isOpen || unit.referencesTo(binding).length === 1 ? [entry] : [];
    if (variable?.type !== 'Identifier' || entry.type !== 'ObjectProperty') return [entry];
    removeDefinition(call!);
    const definition = value.type === 'ObjectExpression' ? expr`${unit.runtime('defineComponent')}(${value})` : value;
    conversion.hoisted.push({ node: statement`const ${variable.name} = ${definition}`, from: entry });
    return isOpen ? [property(name, id(variable.name))] : [];
  });
  keep(conversion, whole, kept, entries);
}

export function moveDirectives(conversion: Conversion): void {
  const { unit, options, root } = conversion;
  const whole = options.entries.get('directives');
  if (!whole) return;
  const entries = namedEntries(valueOf(whole));
  const used = findDirectives(unit)
    .filter(({ element }) => contains(root, element))
    .map(({ name }) => pascalCase(name));
  const kept = (entries ?? []).filter((entry) => {
    const name = pascalCase(keyName(entry)!);
    const value = valueOf(entry);
    const variable = `v${name}`;
    if (value.type === 'Identifier' && value.name === variable && used.includes(name)) return false;
    if (!used.includes(name) || lookup(variable, root) || vueCalls(unit, 'resolveDirective').length) return true;
    const type = unit.typescript && value.type !== 'Identifier' ? `: ${unit.runtime('Directive', { type: true })}` : '';
    const definition = entry.type === 'ObjectMethod' ? toArrow(entry) : value;
    conversion.hoisted.push({ node: statement`const ${variable}${type} = ${definition}`, from: entry });
    return false;
  });
  keep(conversion, whole, kept, entries);
}
