/** Siblings from one to another, both included. */
export function nodesBetween(first: ChildNode, last: ChildNode): ChildNode[] {
  const nodes = [];
  if (first.parentNode === last.parentNode) {
    for (let node: ChildNode | null = first; node && node !== last; node = node.nextSibling) nodes.push(node);
  }
  return [...nodes, last];
}

export const isElement = (node: Node): node is HTMLElement => node.nodeType === Node.ELEMENT_NODE;

export function soleElement(nodes: Node[]): HTMLElement | undefined {
  const elements = nodes.filter(isElement);
  return elements.length === 1 ? elements[0] : undefined;
}

export function namespaceInside(parent: Node): 'svg' | 'mathml' | undefined {
  const { namespaceURI, localName } = parent as Element;
  if (namespaceURI?.endsWith('/svg')) return localName === 'foreignObject' ? undefined : 'svg';
  return namespaceURI?.endsWith('/MathML') ? 'mathml' : undefined;
}
