// Attributes and elements that HTML does not define are kept, in a form that type-checks.
//   <div align="center" />   →   <div {...{ align: 'center' }} />
import { isHTMLTag, isSVGTag } from '@vue/shared';
import { expr, key, object, property, statement, str, tsMember } from '../shared/ast/build';
import { append, replace, withBlankLine } from '../shared/ast/edit';
import { contains, type Node } from '../shared/ast/nodes';
import { renderOf, setupComponents } from '../shared/component';
import { attributeName, attributeValue, isNative, spreadAttribute, tagOf } from '../shared/jsx';
import { Shapes } from '../shared/shapes';
import { Kind } from '../shared/shapes/shape';
import { defineTransform } from '../shared/transform';
import type { Unit } from '../shared/unit';
import { listHiddenUtilities, usesAttributify } from './attributify';
import { isFlagAttribute } from './dom-attributes';
import { isTypedAttribute } from './typed-attributes';

function declareToReact(unit: Unit, tags: Set<string>, attributes: Set<string>): void {
  const declare = (declaration: Node): void => append(unit.program, 'body', withBlankLine(declaration));
  const { source } = unit.input;
  if (tags.size && !source.includes('interface IntrinsicElements'))
    declare(statement`declare module 'react' {
  namespace JSX {
    interface IntrinsicElements {${[...tags].map((tag) => tsMember`${str(tag)}: any`)}}
  }
}`);
  if (attributes.size && !source.includes('interface Attributes'))
    declare(statement`declare module 'react' {
  interface Attributes {${[...attributes].map((name) => tsMember`${key(name)}?: unknown`)}}
}`);
}

export default defineTransform({
  name: 'unknown-attributes',
  summary: "Keep attributes and elements that React's types do not know",
  run(unit) {
    const renders = setupComponents(unit).flatMap((component) => renderOf(component) ?? []);
    const shapes = new Shapes(unit.survey);
    const customTags = new Set<string>();
    const hasUtilities = renders.length > 0 && usesAttributify(unit.survey);
    const utilities = new Set<string>();
    for (const element of unit.find('JSXElement')) {
      const tag = tagOf(element);
      if (
        !isNative(element) ||
        /^(slot|template|component)$/.test(tag) ||
        !renders.some((render) => contains(render, element))
      )
        continue;
      if (!isHTMLTag(tag) && !isSVGTag(tag)) customTags.add(tag);
      for (const written of [...element.openingElement.attributes]) {
        const name = attributeName(written);
        if (written.type !== 'JSXAttribute' || isTypedAttribute(tag, name)) continue;
        const value = attributeValue(written) ?? expr`true`;
        // React drops a boolean that it does not expect, where Vue spells it out.
        const isBoolean = shapes.of(value).kinds === Kind.boolean && !isFlagAttribute(name);
        if (hasUtilities && !isBoolean) utilities.add(name);
        else if (isBoolean || unit.typescript)
          replace(written, spreadAttribute(object([property(name, isBoolean ? expr`String(${value})` : value)])));
      }
    }
    if (hasUtilities) for (const render of renders) listHiddenUtilities(unit, render);
    if (unit.typescript) declareToReact(unit, customTags, utilities);
  },
});
