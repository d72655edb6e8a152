// Reading and building JSX.
import type * as t from '@babel/types';
import { expr } from './ast/build';
import { append, link, replace, set } from './ast/edit';
import { isJsx, type Jsx } from './ast/match';
import { originalText, type Node } from './ast/nodes';

export type JsxChild = t.JSXElement['children'][number];

function nameText(name: t.JSXOpeningElement['name']): string {
  if (name.type === 'JSXIdentifier') return name.name;
  return name.type === 'JSXNamespacedName'
    ? `${name.namespace.name}:${name.name.name}`
    : `${nameText(name.object)}.${name.property.name}`;
}

export const tagOf = (element: Node | undefined): string =>
  element?.type === 'JSXElement' ? nameText(element.openingElement.name) : '';

/** Whether an element is the DOM's, and no component. */
export const isNative = (element: Node): boolean => /^[a-z][^.]*$/.test(tagOf(element));

export const attributeName = (attribute: Node): string =>
  attribute.type === 'JSXAttribute' ? nameText(attribute.name) : '';

export const findAttribute = (element: t.JSXElement, name: string): t.JSXAttribute | undefined =>
  element.openingElement.attributes.find((attribute) => attributeName(attribute) === name) as t.JSXAttribute;

export function attributeValue(attribute: t.JSXAttribute | undefined): t.Expression | undefined {
  const value = attribute?.value;
  const inner = value?.type === 'JSXExpressionContainer' ? value.expression : value;
  return inner && inner.type !== 'JSXEmptyExpression' ? inner : undefined;
}

export const elementOf = (attribute: Node): t.JSXElement => attribute.parent!.parent as t.JSXElement;

export const container = (expression: Node): t.JSXExpressionContainer =>
  ({ type: 'JSXExpressionContainer', expression }) as t.JSXExpressionContainer;

export function attribute(name: string, value?: Node): t.JSXAttribute {
  const written = value && (value.type === 'StringLiteral' ? value : container(value));
  return { type: 'JSXAttribute', name: { type: 'JSXIdentifier', name }, value: written ?? null };
}

export const spreadAttribute = (argument: Node): t.JSXSpreadAttribute =>
  ({ type: 'JSXSpreadAttribute', argument }) as t.JSXSpreadAttribute;

export const addAttributes = (element: t.JSXElement, ...attributes: Node[]): void =>
  append(element.openingElement, 'attributes', ...attributes);

export const jsxText = (value: string): t.JSXText => ({ type: 'JSXText', value });

export const fragment = (children: readonly Node[]): t.JSXFragment => expr`<>{${children}}</>`;

export function renameTag(element: t.JSXElement, name: string): void {
  const built = expr<t.JSXElement>`<${name}></${name}>`;
  // An element that was just built has no links yet.
  for (const tag of [element.openingElement, element.closingElement]) if (tag) link(tag, element);
  set(element.openingElement, 'name', built.openingElement.name);
  if (element.closingElement) set(element.closingElement, 'name', built.closingElement!.name);
}

/** White space with a line break, which JSX does not render. */
export const isLayout = (child: Node | undefined): boolean =>
  child?.type === 'JSXText' && /^[ \t]*\n[ \t\n]*$/.test(child.value);

export const isJsxComment = (child: Node): boolean =>
  child.type === 'JSXExpressionContainer' && child.expression.type === 'JSXEmptyExpression';

/** The children that render something. */
export const contentOf = (children: readonly JsxChild[]): JsxChild[] =>
  children.filter((child) => !isLayout(child) && !isJsxComment(child));

/** A comment among JSX children, as lines to stand above code. */
export function commentLines(comment: Node): string[] {
  const text = originalText(comment).slice(1, -1).trim();
  const body = /^\/\*([^]*)\*\/$/.exec(text)?.[1];
  if (body === undefined || body.includes('*/')) return text ? [text] : [];
  const lines = body.replace(/^\s*\n|\s+$/g, '').split('\n');
  const depth = Math.min(
    ...lines
      .slice(1)
      .filter((line) => line.trim())
      .map((line) => line.search(/\S/)),
  );
  return lines.map((line, index) => `// ${index ? line.slice(depth) : line.trimStart()}`.trimEnd());
}

export function addNotes(node: Node, lines: string[]): void {
  if (lines.length) node.notes = [...lines, ...(node.notes ?? [])];
}

/** Children as one value: the only element or expression by itself, and otherwise a fragment. */
export function asExpression(children: readonly JsxChild[]): t.Expression {
  const content = contentOf(children);
  const [only] = content;
  const value = only?.type === 'JSXExpressionContainer' ? only.expression : only;
  if (content.length > 1 || value?.type === 'JSXText' || (!only && children.some(isJsxComment)))
    return fragment(children);
  if (!value) return expr`null`;
  addNotes(value, children.filter(isJsxComment).flatMap(commentLines));
  return value as t.Expression;
}

/** Puts a value where an element stands, between braces if that is among children. */
export function replaceElement(element: Jsx, value: Node): void {
  const { notes } = element;
  if (notes && value !== element) [element.notes, value.notes] = [undefined, [...notes, ...(value.notes ?? [])]];
  replace(element, isJsx(element.parent) && !isJsx(value) ? container(value) : value);
}

/** Removes a child together with its line. */
export function removeChild(child: JsxChild): void {
  const siblings = (child.parent as Jsx).children;
  const index = siblings.indexOf(child);
  if (isLayout(siblings[index - 1]) && isLayout(siblings[index + 1])) replace(siblings[index - 1]);
  replace(child);
}
