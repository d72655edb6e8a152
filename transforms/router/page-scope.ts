import type { ElementNode } from '@vue/compiler-dom';
import { ELEMENT, fixedArgument, isComponentTag } from '../sfc/template-nodes';
import { pascalCase } from '../shared/names';

/**
 * RouterView makes the node of a page, so it has no scope of its own. Scoped styles reach its root through the
 * components around it, and not through an element: `<main><component :is="Component" /></main>`.
 */
export function keepsScopeOffPage(element: ElementNode, ancestors: ElementNode[]): boolean {
  // RouterView would hand the attribute to the page. The content of its slot has its own.
  if (pascalCase(element.tag) === 'RouterView') return element.children.some(({ type }) => type === ELEMENT);
  const parent = ancestors.findLast(({ tag }) => tag !== 'template');
  if (element.tag !== 'component' || !parent || isComponentTag(parent)) return false;
  const showsPage = element.props.some(
    (prop) => 'exp' in prop && fixedArgument(prop) === 'is' && /\bComponent$/.test(prop.exp?.loc.source.trim() ?? ''),
  );
  return showsPage && ancestors.some(({ tag }) => pascalCase(tag) === 'RouterView');
}
