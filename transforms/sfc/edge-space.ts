// Vue keeps a space between a tag and the text on the next line. At the edge of a block the browser shows none,
// so it is left out there, unless some style could make it visible.
import type { ElementNode } from '@vue/compiler-dom';
import type { Survey } from '../survey';
import { question } from '../survey/questions';
import { fixedArgument, isComponentTag } from './template-nodes';

const BLOCK =
  /^(div|p|h[1-6]|li|ul|ol|td|th|d[ltd]|button|option|header|footer|section|article|aside|nav|main|form|fieldset|legend|figure|figcaption|blockquote|summary|caption|address|table|hr|br)$/;
/** The classes of common CSS frameworks and icon fonts that add content, keep spaces or make a block inline. */
const FRAMEWORK_CLASS =
  /toggle|icon|^(fa|bi|pi|mdi|ri|el)\b|inline$|pre(-|$)|break-spaces|before:|after:|breadcrumb|blockquote-footer/;
const SHOWS_SPACE =
  /white-space(-collapse)?\s*:\s*(pre|break)|display\s*:\s*(inline|contents)\s*(!|;|$)|whitespace-pre/m;
const ADDS_CONTENT = /(^|[\s;])content\s*:(?!\s*none)/;
const OUT_OF_LINE = /display\s*:\s*(block|table|flex)|position\s*:\s*(absolute|fixed)/;

/** The tags, classes and ids of the rules that make such a space visible. */
function sensitiveNames(css: string): string[] {
  const names: string[] = [];
  const open: { subjects: string[]; declarations: string }[] = [];
  for (const [, text, mark] of css.replace(/\/\*[^]*?\*\//g, '').matchAll(/([^{};]*)([{};])/g)) {
    const rule = open.at(-1);
    if (mark === '{') {
      const subjects = text.split(',').flatMap((selector) => {
        const last = selector
          .trim()
          .split(/[\s>+~]+/)
          .at(-1)!
          .replace(/::?(?!deep|global|slotted)[\w-]+(\([^)]*\))?/g, '');
        const suffix = /^&([\w-]*)/.exec(last)?.[1];
        return suffix === undefined
          ? (last.match(/[\w-]+/g) ?? [])
          : (rule?.subjects ?? []).map((name) => name + suffix);
      });
      open.push({ subjects, declarations: '' });
    } else if (rule) {
      rule.declarations += `${text};`;
      if (mark === ';') continue;
      const { declarations, subjects } = open.pop()!;
      if (SHOWS_SPACE.test(declarations) || (ADDS_CONTENT.test(declarations) && !OUT_OF_LINE.test(declarations)))
        names.push(...subjects);
    }
  }
  return names;
}

const isSensitiveInProject = question('space-sensitive', (survey, name) => {
  const sheets = (): string[] => survey.files.paths.filter((path) => /\.(css|scss|less|pcss)$/.test(path));
  const names = (): string[] => sheets().flatMap((path) => sensitiveNames(survey.read(path) ?? ''));
  return survey.once('sensitive-names', () => new Set(names())).has(name);
});

export function edgeSpaceTest(
  styles: string,
  survey: Survey,
): (element: ElementNode, ancestors: ElementNode[]) => boolean {
  let own: Set<string> | undefined;
  const isSensitive = (name: string): boolean =>
    (own ??= new Set(sensitiveNames(styles))).has(name) || isSensitiveInProject(survey, name);
  const styling = ({ props }: ElementNode): string =>
    props
      .filter((prop) => /^(class|style|id)$/.test('exp' in prop ? (fixedArgument(prop) ?? '') : prop.name))
      .map((prop) => prop.loc.source.replace(/^[^=]*=/, ''))
      .join(' ');

  return function hidesEdgeSpace(element, ancestors) {
    if (isComponentTag(element) || !BLOCK.test(element.tag)) return false;
    const names = styling(element).match(/[\w:-]+/g) ?? [];
    if (names.some((name) => FRAMEWORK_CLASS.test(name))) return false;
    return [element, ...ancestors].every((node) => {
      const text = styling(node);
      return (
        !SHOWS_SPACE.test(text) &&
        !/whiteSpace/.test(text) &&
        ![node.tag, ...(text.match(/[\w-]+/g) ?? [])].some(isSensitive)
      );
    });
  };
}
