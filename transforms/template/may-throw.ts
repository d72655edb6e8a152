import { isCall, isFunction, isMember, isName, keyName } from '../shared/ast/match';
import { walk, type Node } from '../shared/ast/nodes';
import { vueCallName } from '../shared/imports';
import type { Shapes } from '../shared/shapes';
import { mayBe, NULLISH } from '../shared/shapes/shape';

const HARMLESS_METHOD = /^(map|filter|join|includes|slice|trim|toFixed|toUpperCase|toLowerCase)$/;

/** Whether evaluating JSX could throw or have an effect. Listeners are not called by rendering. */
export function mayThrow(root: Node, shapes: Shapes): boolean {
  let found = false;
  walk(root, (node) => {
    if (node.type === 'TSNonNullExpression') found = true;
    else if (node.type === 'MemberExpression') {
      const isOwn = isName(node.object, 'props') || isName(node.object, '$props');
      found ||= !isOwn && mayBe(shapes.of(node.object), NULLISH);
    } else if (isCall(node))
      found ||= !vueCallName(node) && !(isMember(node.callee) && HARMLESS_METHOD.test(keyName(node.callee) ?? ''));
    return (
      !found && !(isFunction(node) && (node.parent?.type === 'JSXExpressionContainer' || vueCallName(node.parent)))
    );
  });
  return found;
}
