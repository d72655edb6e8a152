// UnoCSS and Windi CSS can take utilities as attributes, `<p flex text="sm red">`, which they find by scanning for markup.
import { keyName, stringValue } from '../shared/ast/match';
import { walk, type Node } from '../shared/ast/nodes';
import { vueCallName } from '../shared/imports';
import type { Unit } from '../shared/unit';
import type { Survey } from '../survey';
import { question } from '../survey/questions';

const CONFIG = /(^|\/)(uno(css)?|windi(css)?|vite)\.config\.[cm]?[jt]s$/;
const NOTE = '// The scan for utilities sees attributes only in markup:';

const attributify = question('attributify', (survey) =>
  survey.files.paths.some((path) => CONFIG.test(path) && /attributify/i.test(survey.read(path) ?? '')),
);

export const usesAttributify = (survey: Survey): boolean => attributify(survey, '');

const holdsAttributes = ({ parent }: Node): boolean =>
  parent!.type === 'JSXSpreadAttribute' || /^(dom|element|merge)Props$/.test(vueCallName(parent) ?? '');

/** Attributes that JSX cannot spell have moved into objects. A comment shows them to the scan. */
export function listHiddenUtilities(unit: Unit, render: Node): void {
  const hidden = new Set<string>();
  walk(render, (node) => {
    const value = node.type === 'ObjectProperty' && holdsAttributes(node.parent!) ? stringValue(node.value) : undefined;
    const name = keyName(node)?.replace(/^\^/, '');
    if (value === undefined || !name) return;
    hidden.add(value ? `${name}="${value.replace(/[\s"]+/g, ' ')}"` : name);
  });
  if (!hidden.size || unit.input.source.includes(NOTE)) return;
  (render.notes ??= []).push(`${NOTE} <i ${[...hidden].join(' ')} />`);
  unit.index.noteEdit();
}
