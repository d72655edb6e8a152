// A scoped style's attribute stays only on the elements that one of its rules could match.
//   <p className="note" data-v-1><b data-v-1 /></p>  with only `.note[data-v-1]`   →   <p className="note" data-v-1><b /></p>
import { posix } from 'node:path';
import type * as t from '@babel/types';
import { remove } from '../shared/ast/edit';
import { isJsx, keyName, stringValue } from '../shared/ast/match';
import { closest, contains, walk, type Node } from '../shared/ast/nodes';
import { componentsOf, renderOf, setupMarkOf } from '../shared/component';
import { importsOf } from '../shared/imports';
import { attributeName, attributeValue, elementOf, findAttribute, isNative, tagOf } from '../shared/jsx';
import { defineTransform } from '../shared/transform';
import type { Unit } from '../shared/unit';

/** The part of a selector that carries the attribute. */
interface Subject {
  tag?: string;
  /** `.card` and `#main`. */
  marks: string[];
}

const SIMPLE = /^([a-zA-Z][\w-]*)?((?:[.#][\w-]+)*)$/;

function stylesheetsOf(unit: Unit): (string | undefined)[] {
  return importsOf(unit.program)
    .filter(({ source }) => /\.(p?css|s[ac]ss|less|styl(us)?)(\?|$)/.test(source.value))
    .map(({ source }) => {
      const path = posix.join(posix.dirname(unit.path), source.value);
      return unit.extraFiles.find((file) => file.path === path)?.source ?? unit.survey.read(path);
    });
}

/** Nothing where a rule cannot be read, or is scoped only when the project is built. */
function subjectsIn(sheets: (string | undefined)[], scope: string): Subject[] | undefined {
  const text = sheets.join('\n').replaceAll(`[${scope}-s]`, '');
  const compounds = [...text.matchAll(new RegExp(`([^\\s>+~,(){};]*)\\[${scope}\\]`, 'g'))].map(([, before]) => before);
  const isWritten = compounds.length > 0 && compounds.length === text.split(scope).length - 1;
  if (!isWritten || sheets.includes(undefined) || /@extend\b|:extend\(|[#@]\{|\bcomposes\b/.test(text))
    return undefined;
  const parsed = compounds.map((compound) => SIMPLE.exec(compound.replace(/\[[^\]]*\]/g, '')));
  if (parsed.some((match) => !match?.[0])) return undefined;
  return parsed.map((match) => ({ tag: match![1]?.toLowerCase(), marks: match![2].match(/[.#][\w-]+/g) ?? [] }));
}

/** The classes and the id that are spelled out on an element. */
function marksOn(element: t.JSXElement): string[] {
  return Object.entries({ className: '.', id: '#' }).flatMap(([name, sign]) => {
    const texts: string[] = [];
    const value = attributeValue(findAttribute(element, name));
    if (value)
      walk(
        value,
        (node) =>
          void texts.push(
            stringValue(node) ?? (node.type === 'TemplateElement' ? node.value.raw : (keyName(node) ?? '')),
          ),
      );
    return texts.flatMap((text) => text.split(/\s+/)).map((word) => sign + word);
  });
}

/** Nothing else gives it a class: no expression, binding, caller or wrapping component. */
function isSettled(element: t.JSXElement, render: Node): boolean {
  const holder = closest(element, isJsx);
  const isFixed = (written: Node): boolean =>
    written.type === 'JSXAttribute' &&
    (/^(className|id)$/.test(attributeName(written))
      ? written.value?.type === 'StringLiteral'
      : attributeName(written) !== 'ref');
  return (
    isNative(element) &&
    !tagOf(element).includes('-') &&
    holder !== undefined &&
    (isNative(holder) || holder === render) &&
    element.openingElement.attributes.every(isFixed)
  );
}

export default defineTransform({
  name: 'plain-scope-attributes',
  summary: "Leave a scoped style's attribute off the elements that none of its rules can match",
  group: 'plain',
  run(unit) {
    const [component, other] = componentsOf(unit);
    const render = component && !other && !setupMarkOf(component) && renderOf(component)?.argument;
    const written = render
      ? unit.find('JSXAttribute').filter((node) => /^data-v-\w+$/.test(attributeName(node)) && contains(render, node))
      : [];
    if (
      !render ||
      !written.length ||
      /\bclassList\b|\.className\b|\bsetAttribute\b|\.module\.\w+['"]/.test(unit.input.source)
    )
      return;
    const scope = attributeName(written[0]);
    const subjects = subjectsIn(stylesheetsOf(unit), scope);
    const spelled = new Set(unit.find('JSXElement').flatMap(marksOn));
    // A class that the template never names is added by other code, which may pick any element.
    if (!subjects?.every(({ tag, marks }) => tag || marks.some((mark) => spelled.has(mark)))) return;
    const mayMatch = (element: t.JSXElement): boolean =>
      subjects.some(({ tag, marks }) =>
        tag ? tag === tagOf(element).toLowerCase() : marks.some((mark) => marksOn(element).includes(mark)),
      );
    const idle = written.filter(
      (node) => attributeName(node) === scope && isSettled(elementOf(node), render) && !mayMatch(elementOf(node)),
    );
    idle.forEach(remove);
  },
});
