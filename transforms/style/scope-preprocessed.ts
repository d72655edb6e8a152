// Scopes SCSS or Less in place, when the compiled selectors are sure to be the ones that Vue made.
//   .a { color: red; &:hover { color: blue } }   →   .a[data-v-…] { color: red; &:hover { color: blue } }
// Vue scopes only the last part of a flattened selector, so `.a { color: red; .b { … } }` has no such form.
import { list, type Container, type Root, type Rule } from 'postcss';
import scss from 'postcss-scss';
import { scopeWithVue } from './vue-scoper';

const HARMLESS_AT_RULE = /^(media|supports|container|font-face|charset)\b|^use ['"]sass:|^[\w-]+:[^{]*$/;
const PLAIN_PROPERTY = /^[$*]?[\w-]+$/;
/** Interpolation, placeholders, `&-suffix`, `&` in brackets, mixins, guards and comments. */
const COMPUTED_SELECTOR = /[@%{]|&[\w-]|\([^)]*&|&[^,]*&|[.#][\w-]+\s*\(|\swhen\s|:extend|\/[/*]/;

interface StyledRule {
  rule: Rule;
  /** Outermost first, ending with the rule itself. */
  chain: Rule[];
}

/** Gives nothing when the text has to be scoped at build time. */
export function scopePreprocessed(source: string, scopeId: string): string | undefined {
  try {
    const root = scss.parse(source);
    if (!isTransparent(root)) return undefined;
    const styled = rulesWithDeclarations(root, []);
    const expected = scopeSelectors(styled.map(flatten), scopeId);

    const styledRules = new Set(styled.map(({ rule }) => rule));
    const outermost = styled.filter(({ rule, chain }) => chain.find((link) => styledRules.has(link)) === rule);
    const selectors = outermost.map(({ rule }) => rule.selector);
    scopeSelectors(selectors, scopeId).forEach((selector, index) => (outermost[index].rule.selector = selector));

    const isSame = styled.every((entry, index) => canonical(flatten(entry)) === canonical(expected[index]));
    return isSame ? root.toString(scss) : undefined;
  } catch {
    // Less's mixin calls, among others, are beyond this parser. The real preprocessor is the judge.
    return undefined;
  }
}

/** Whether every selector of the compiled CSS can be read off the text. */
function isTransparent(root: Root): boolean {
  const stopped = root.walk((node) => {
    if (node.type === 'rule' && (node.raws.selector || COMPUTED_SELECTOR.test(node.selector))) return false;
    if (node.type === 'decl' && !PLAIN_PROPERTY.test(node.prop)) return false;
    if (node.type === 'atrule' && !HARMLESS_AT_RULE.test(`${node.name} ${node.params}`)) return false;
    return undefined;
  });
  return stopped !== false;
}

function hasDeclarations(container: Container): boolean {
  return (container.nodes ?? []).some((node) =>
    node.type === 'atrule' ? hasDeclarations(node) : node.type === 'decl' && !node.prop.startsWith('$'),
  );
}

function rulesWithDeclarations(container: Container, outer: Rule[]): StyledRule[] {
  return (container.nodes ?? []).flatMap((node) => {
    if (node.type === 'atrule') return rulesWithDeclarations(node, outer);
    if (node.type !== 'rule') return [];
    const chain = [...outer, node];
    return [...(hasDeclarations(node) ? [{ rule: node, chain }] : []), ...rulesWithDeclarations(node, chain)];
  });
}

function flatten({ chain }: StyledRule): string {
  const nest = (parent: string, own: string): string =>
    own.includes('&') ? own.replace('&', () => parent) : `${parent} ${own}`;
  return chain
    .map((rule) => rule.selectors)
    .reduce((parents, selectors) => parents.flatMap((parent) => selectors.map((own) => nest(parent, own))))
    .join(',');
}

function scopeSelectors(selectors: string[], scopeId: string): string[] {
  const { nodes } = scopeWithVue(selectors.map((selector) => `${selector}{}`).join(''), scopeId);
  return nodes.map((node) => (node as Rule).selector);
}

/** `.a[data-v-…].b` and `.a.b[data-v-…]` are one selector. */
function canonical(selectors: string): string {
  return list
    .comma(selectors)
    .map((selector) => selector.replace(/(\[data-v-[\w-]+\])([^\s>+~]*)/g, '$2$1').replace(/\s+/g, ' '))
    .join(',');
}
