// Binds Suspense, and moves top-level `await` into the hook that a Suspense waits for.
//   const user = await load(); return <p/>
//   →   const render = useAsyncSetup(async () => { const user = await load(); return () => <p/> }); return render?.()
import type * as t from '@babel/types';
import { replace } from '../shared/ast/edit';
import { isJsx } from '../shared/ast/match';
import { some } from '../shared/ast/nodes';
import { setupComponents } from '../shared/component';
import { attribute, attributeValue, findAttribute, isJsxComment } from '../shared/jsx';
import { defineTransform } from '../shared/transform';
import { deferAsyncSetup } from './async-setup';
import { bindTag, castFlags } from './tags';

/** A fallback that evaluates nothing needs no function around it. */
function simplifyFallback(element: t.JSXElement): void {
  const slot = findAttribute(element, 'renderFallback');
  const render = attributeValue(slot);
  if (render?.type !== 'ArrowFunctionExpression' || !isJsx(render.body)) return;
  const evaluates = some(
    render.body,
    (node) => /^JSX(ExpressionContainer|SpreadAttribute)$/.test(node.type) && !isJsxComment(node),
  );
  if (!evaluates) replace(slot!, attribute('fallback', render.body));
}

export default defineTransform({
  name: 'suspense',
  summary: 'Suspense comes from the runtime, and top-level await becomes useAsyncSetup',
  run(unit) {
    const elements = bindTag(unit, 'Suspense');
    castFlags(elements, 'suspensible');
    elements.forEach(simplifyFallback);
    for (const component of setupComponents(unit)) deferAsyncSetup(unit, component);
  },
});
