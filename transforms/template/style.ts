// Static and bound styles become one `style` object. `css` is used only where React would read a value differently.
//   style="font-size: 20px" :style="extra"   →   style={css({ fontSize: '20px' }, extra.value)}
import type * as t from '@babel/types';
import { camelize, parseStringStyle } from '@vue/shared';
import { expr, object, property, str } from '../shared/ast/build';
import { remove, replace } from '../shared/ast/edit';
import { keyName, stringValue } from '../shared/ast/match';
import { originalText, type Node } from '../shared/ast/nodes';
import { attribute } from '../shared/jsx';
import { Shapes } from '../shared/shapes';
import { isOnly, Kind } from '../shared/shapes/shape';
import { defineTransform } from '../shared/transform';
import { boundByElement } from './bound';

/** React adds `px` to other numbers, and Vue does not. */
const UNITLESS = /^(opacity|zIndex|lineHeight|fontWeight|flex|flexGrow|flexShrink|order|zoom)$/;

function parseStyle(text: string): Node {
  if (text.includes('/*')) return str(text);
  const entries = Object.entries(parseStringStyle(text));
  return object(
    entries.map(([name, value]) =>
      property(
        name.startsWith('--') ? name : camelize(name.toLowerCase()),
        str(String(value).replace(/\s*\n\s*/g, ' ')),
      ),
    ),
  );
}

function isReactStyle(style: Node, shapes: Shapes): boolean {
  if (style.type !== 'ObjectExpression') return false;
  const names = style.properties.map((item) => keyName(item) ?? '');
  const isStatic = style.properties.every((item) => stringValue((item as t.ObjectProperty).value) !== undefined);
  // React warns when it updates a shorthand beside one of its longhands.
  const overlaps = (name: string): boolean => names.some((other) => other !== name && other.startsWith(name));
  return style.properties.every((item, index) => {
    const name = names[index];
    if (item.type !== 'ObjectProperty' || !/^([a-z]|Webkit|Moz)[A-Za-z]*$/.test(name) || /^webkit/.test(name))
      return false;
    if (/!important|;/.test(stringValue(item.value) ?? originalText(item.value)) || (!isStatic && overlaps(name)))
      return false;
    const allowed = Kind.string | Kind.undefined | (UNITLESS.test(name) ? Kind.number : 0);
    return isOnly(shapes.of(item.value), allowed) || originalText(item.value) === '0';
  });
}

export default defineTransform({
  name: 'style',
  summary: 'Merge style and :style into one style object',
  run(unit) {
    const shapes = new Shapes(unit.survey);
    for (const directives of boundByElement(unit, 'style')) {
      const parts = directives.map(({ value }) =>
        value!.type === 'StringLiteral' ? parseStyle(value!.value) : value!,
      );
      const isPlain = parts.length === 1 && isReactStyle(parts[0], shapes);
      replace(directives[0].attribute, attribute('style', isPlain ? parts[0] : expr`${unit.runtime('css')}(${parts})`));
      for (const other of directives.slice(1)) remove(other.attribute);
    }
  },
});
