// A ref that no render reads, or that holds an element, becomes `useRef`.
//   const field = useVRef(); <input ref={templateRef(field)} />   →   const field = useRef(null); <input ref={field} />
import type * as t from '@babel/types';
import { expr, id, tsType } from '../../shared/ast/build';
import { replace } from '../../shared/ast/edit';
import * as is from '../../shared/ast/match';
import { some, type Node } from '../../shared/ast/nodes';
import { vueCallName } from '../../shared/imports';
import { isNative, tagOf } from '../../shared/jsx';
import { globalName } from '../analysis/builtins';
import { setupAround } from '../analysis/cells';
import { isGuarded } from '../analysis/guards';
import { isUnopened } from '../analysis/inert';
import { isPrimitive } from '../analysis/kinds';
import { isAlwaysReached } from '../analysis/throwing';
import { trace } from '../analysis/trace';
import { elementBoundBy } from './bindings';
import { Stays, type Plan } from './plan';
import { hookCall, type Cell } from './state';

const ELEMENT_TYPES: Record<string, string> = {
  ...{ a: 'Anchor', audio: 'Audio', button: 'Button', canvas: 'Canvas', dialog: 'Dialog', div: 'Div', form: 'Form' },
  ...{ img: 'Image', input: 'Input', li: 'LI', ol: 'OList', p: 'Paragraph', select: 'Select', span: 'Span' },
  ...{ table: 'Table', textarea: 'TextArea', ul: 'UList', video: 'Video' },
  ...{ article: '', aside: '', footer: '', header: '', main: '', nav: '', section: '' },
};

/** React wants the very type of the element, and starts with null. */
function elementTypeOf({ binding, call, values }: Cell, element: t.JSXElement): Node {
  const [type] = is.typeArgumentsOf(call);
  if (!type || type.type === 'TSAnyKeyword') return tsType`any`;
  const name = `HTML${ELEMENT_TYPES[tagOf(element)]}Element`;
  const isWider = some(type, (node) => [name, 'HTMLElement', 'Element'].some((known) => is.isName(node, known)));
  const hadNull = vueCallName(call) === 'useTemplateRef' || some(type, (node) => node.type === 'TSNullKeyword');
  const takesNull = (value: Node): boolean =>
    Boolean(is.memberOn(value)) ||
    isUnopened(value) ||
    isGuarded(value, binding.scope) ||
    value.parent!.type === 'TSNonNullExpression';
  if (!Object.hasOwn(ELEMENT_TYPES, tagOf(element)) || !isWider || !(hadNull || values.every(takesNull)))
    throw new Stays('binding', `the type of ${binding.name} is not that of its element`);
  return tsType`${name}`;
}

function lowerElementRef(plan: Plan, cell: Cell, holder: t.CallExpression): void {
  const { unit } = plan;
  const { binding, call, values, users } = cell;
  const element = elementBoundBy(holder);
  if (element && !isNative(element)) throw new Stays('binding', `${binding.name} holds a component`);
  if (users.length > 1 || !element || holder.arguments.length > 1 || values.some(is.isWritten))
    throw new Stays('binding', `${binding.name} holds more than one element`);
  const type = unit.typescript && elementTypeOf(cell, element);
  // Whether an element that is always there holds an event's target does not depend on any render.
  const isTimeless = (value: Node): boolean =>
    is.keyName(is.memberOn(value)) === 'contains' && isAlwaysReached(element, plan.render);
  const guardsTimeless = (value: Node): boolean => isUnopened(value) && values.some(isTimeless);
  for (const value of values) if (!isTimeless(value) && !guardsTimeless(value)) plan.accesses.pageReads.add(value);
  plan.edit(holder, () => replace(holder, id(binding.name)));
  plan.edit(call, () =>
    replace(call, type ? expr`${unit.react('useRef')}<${type}>(null)` : expr`${unit.react('useRef')}(null)`),
  );
}

export function lowerToRef(plan: Plan, cell: Cell): void {
  const { context } = plan;
  const { binding, call, values, users } = cell;
  if (setupAround(call)) throw new Stays('state', `${binding.name} is not rendered, and its first value takes work`);
  for (const value of values) plan.edit(value, () => replace((value as is.Member).property, id('current')));
  if (users.length) return lowerElementRef(plan, cell, users[0]);
  if (vueCallName(call) === 'useTemplateRef') throw new Stays('binding', `${binding.name} has no element`);
  const isCancelled = (node: Node): boolean =>
    /^(window\.)?(clear|cancel)/.test(globalName((node.parent as is.Call).callee ?? node) ?? '');
  if (!trace(context, values).escapes.every((node) => isPrimitive(context, node) || isCancelled(node)))
    throw new Stays('state', `the object in ${binding.name} is handed on`);
  plan.edit(call, () => replace(call, hookCall(plan, 'useRef', cell)));
}
