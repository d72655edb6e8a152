// Scopes plain CSS in place: `.a:hover {}` → `.a[data-v-1a2b3c4d]:hover {}`.
import type { SFCStyleBlock } from '@vue/compiler-sfc';
import type { CssSyntaxError, Root } from 'postcss';
import { Refusal } from '../diagnostics';
import { scopeWithVue } from './vue-scoper';

/** Syntax that other plugins turn into selectors before Vue sees them. */
const MAKES_SELECTORS = [
  /@(import|tailwind|mixin|extend|each|for|custom-selector|utility)\b/,
  /@apply\b[^;}]*(\bprose\b|\bspace-[xy]|\bdivide-|\[&|\*:)/,
  /&[\w-]+[^;{}]*\{/,
];
const COMMENT = /\/\*[^]*?\*\//g;

/** Gives nothing when the text has to be scoped at build time. */
export function scopeCss(source: string, scopeId: string, block: SFCStyleBlock): string | undefined {
  const code = source.replace(COMMENT, '');
  if (MAKES_SELECTORS.some((pattern) => pattern.test(code))) return undefined;
  let root: Root;
  try {
    root = scopeWithVue(source, scopeId);
  } catch (error) {
    // With lang="postcss" the project may have a parser of its own.
    if (block.lang && block.lang !== 'css') return undefined;
    const { reason, message, input } = error as CssSyntaxError;
    throw new Refusal('syntax-error', reason ?? message, block.loc.start.offset + (input?.offset ?? 0));
  }
  indentWrappedDeclarations(root);
  const scoped = root.toString();
  // PostCSS drops a comment inside a selector that it rewrites.
  return (source.match(COMMENT) ?? []).every((comment) => scoped.includes(comment)) ? scoped : undefined;
}

/** In nested CSS, Vue moves a rule's own declarations into a new `&[data-v-…]` rule, which has no layout yet. */
function indentWrappedDeclarations(root: Root): void {
  const step = root.raw('indent', 'indent');
  root.walkRules((rule) => {
    if (rule.source) return;
    const before = `\n${/[ \t]*$/.exec(rule.first!.raws.before ?? '')![0]}`;
    rule.raws = { before, between: ' ', after: before, semicolon: true };
    rule.each((node) => void (node.raws.before = before + step));
  });
}
