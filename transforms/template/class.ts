// Static and bound classes become one `className`.
//   class="row" :class="{ active }"   →   className={cx('row', { active: active.value })}
import { expr, str } from '../shared/ast/build';
import { remove, replace } from '../shared/ast/edit';
import { isOneLine, type Node } from '../shared/ast/nodes';
import { attribute } from '../shared/jsx';
import { Shapes } from '../shared/shapes';
import { isOnly, Kind } from '../shared/shapes/shape';
import { defineTransform } from '../shared/transform';
import { boundByElement } from './bound';

export default defineTransform({
  name: 'class',
  summary: 'Merge class and :class into className',
  run(unit) {
    const shapes = new Shapes(unit.survey);
    for (const directives of boundByElement(unit, 'class')) {
      const parts = directives.flatMap(({ value }): Node[] => {
        if (value?.type === 'StringLiteral') return [str(value.value.replace(/\s+/g, ' ').trim())];
        const isFlatList =
          value?.type === 'ArrayExpression' &&
          value.elements.length > 0 &&
          !value.elements.includes(null) &&
          isOneLine(value.was!);
        return isFlatList ? (value.elements as Node[]) : [value!];
      });
      const isText =
        parts.length === 1 && parts[0].type !== 'SpreadElement' && isOnly(shapes.of(parts[0]), Kind.string);
      replace(
        directives[0].attribute,
        attribute('className', isText ? parts[0] : expr`${unit.runtime('cx')}(${parts})`),
      );
      for (const other of directives.slice(1)) remove(other.attribute);
    }
  },
});
