// Slot content becomes `children`, a `renderXxx` prop, or an entry of `slots` when its name is computed.
//   <Card><template #footer="{ id }">…</template></Card>   →   <Card renderFooter={({ id }) => …} />
import type * as t from '@babel/types';
import { isVueTag } from '../bridge/wrapped';
import { expr, object, property, str } from '../shared/ast/build';
import { clone, remove, set } from '../shared/ast/edit';
import type { Node } from '../shared/ast/nodes';
import { directivesOn, findDirectives, type Directive } from '../shared/directives';
import * as jsx from '../shared/jsx';
import { slotPropName } from '../shared/names';
import { Shapes } from '../shared/shapes';
import { defineTransform } from '../shared/transform';
import type { Unit } from '../shared/unit';
import { chainFrom, keepNarrowing } from './branches';
import { mayThrow } from './may-throw';
import { takeLoop } from './v-for';

interface Slot {
  directive: Directive;
  content: jsx.JsxChild[];
  notes: string[];
  /** The earlier conditions of its chain, which must fail, and its own. */
  unless: t.Expression[];
  test?: t.Expression;
}

const nameOf = ({ directive }: Slot): string | undefined => (directive.argument ? directive.arg : 'default');
const parametersOf = ({ directive }: Slot): Node[] =>
  (directive.value as t.ArrowFunctionExpression | undefined)?.params ?? [];
const slotOn = (child: Node): Directive | undefined =>
  jsx.tagOf(child) === 'template' ? directivesOn(child as t.JSXElement, 'slot')[0] : undefined;

/** Takes the slot templates out of a component's children. */
function takeTemplates(unit: Unit, owner: t.JSXElement): Slot[] {
  const slots: Slot[] = [];
  const conditions = new Map<Node, Pick<Slot, 'test' | 'unless'>>();
  let comments: jsx.JsxChild[] = [];
  for (const child of [...owner.children]) {
    const directive = slotOn(child);
    if (jsx.isJsxComment(child)) comments.push(child);
    else if (!directive && !jsx.isLayout(child)) comments = [];
    if (!directive) continue;
    const chain = jsx.findAttribute(directive.element, 'v-if') ? chainFrom(directive.element) : [];
    chain.forEach(({ element, test }, index) => {
      conditions.set(element, { test, unless: chain.slice(0, index).map((branch) => branch.test!) });
    });
    const condition = conditions.get(child) ?? { unless: [] };
    if (unit.typescript && condition.test) keepNarrowing(unit, [condition.test], child);
    slots.push({
      directive,
      content: directive.element.children,
      notes: comments.flatMap(jsx.commentLines),
      ...condition,
    });
    [...comments, child].forEach(jsx.removeChild);
    comments = [];
  }
  return slots;
}

function renderFunction(slot: Slot): Node {
  const body = jsx.asExpression(slot.content);
  jsx.addNotes(body, slot.notes);
  return expr`(${parametersOf(slot)}) => ${body}`;
}

function conditional({ test, unless }: Slot, value: Node, otherwise: string): Node {
  const own = test ? expr`${test} ? ${value} : ${otherwise}` : value;
  return unless.reduceRight<Node>((rest, earlier) => expr`${clone(earlier)} ? ${otherwise} : ${rest}`, own);
}

function slotsEntry(unit: Unit, slot: Slot, shapes: Shapes): Node {
  const { element, argument } = slot.directive;
  const spread = (value: Node): Node => ({ type: 'SpreadElement', argument: value }) as Node;
  if (jsx.findAttribute(element, 'v-for') && jsx.tagOf(element) === 'template') {
    const entries = takeLoop(unit, element, shapes).around(
      expr`[${argument ?? str('default')}, ${renderFunction(slot)}]`,
    );
    return spread(
      conditional(
        slot,
        expr`Object.fromEntries(${entries.type.startsWith('Optional') ? expr`${entries} ?? []` : entries})`,
        'null',
      ),
    );
  }
  const entry = property(nameOf(slot) ?? argument!, renderFunction(slot));
  return slot.test || slot.unless.length ? spread(conditional(slot, object([entry]), 'null')) : entry;
}

/** One child on a line of its own, if the element's children were. */
function onlyChild(unit: Unit, child: Node, isBroken: boolean): Node[] {
  return isBroken ? [jsx.jsxText(`\n${unit.style.indent}`), child, jsx.jsxText('\n')] : [child];
}

function setChildren(unit: Unit, owner: t.JSXElement, slot: Slot, isBroken: boolean, shapes: Shapes): void {
  const { content, directive, notes, test, unless } = slot;
  const isConditional = test !== undefined || unless.length > 0;
  if (parametersOf(slot).length) {
    const render = jsx.container(conditional(slot, renderFunction(slot), 'undefined'));
    return set(owner, 'children', onlyChild(unit, render, isBroken));
  }
  const isLazy = directive.modifiers.includes('lazy') && content.some((child) => mayThrow(child, shapes));
  if (!isLazy && !isConditional && !notes.length) {
    // Comments alone still count as a slot that was given.
    return set(
      owner,
      'children',
      jsx.contentOf(content).length
        ? content
        : [...content.slice(0, -1), jsx.container(expr`null`), ...content.slice(-1)],
    );
  }
  let value: Node = isLazy ? expr`<a>{${renderFunction(slot)}}</a>` : jsx.asExpression(content);
  if (isLazy) jsx.renameTag(value as t.JSXElement, unit.runtime('Lazy'));
  else jsx.addNotes(value, notes);
  if (isConditional || !isLazy) value = jsx.container(conditional(slot, value, 'undefined'));
  set(owner, 'children', onlyChild(unit, value, isBroken));
}

function convert(unit: Unit, owner: t.JSXElement, shapes: Shapes): void {
  const isBroken = owner.children.some(jsx.isLayout);
  const [own] = directivesOn(owner, 'slot');
  const slots = takeTemplates(unit, owner);
  const rest = owner.children;
  const isBlank = (child: jsx.JsxChild): boolean => child.type === 'JSXText' && !child.value.trim();
  const hasOwnContent = !slots.length || jsx.contentOf(rest).some((child) => !isBlank(child));
  if (own) remove(own.attribute);
  if (own && hasOwnContent) slots.unshift({ directive: own, content: rest, notes: [], unless: [] });
  else if (!hasOwnContent) {
    slots.at(-1)!.notes.push(...rest.filter(jsx.isJsxComment).flatMap(jsx.commentLines));
    set(owner, 'children', []);
  }
  if (own && hasOwnContent) set(owner, 'children', []);

  const attributes: Node[] = [];
  const entries: Node[] = [];
  for (const slot of slots) {
    const name = nameOf(slot);
    const { element, modifiers } = slot.directive;
    const isRepeated = slots.some((other) => other !== slot && nameOf(other) === name);
    const isLoop = element !== owner && jsx.findAttribute(element, 'v-for');
    const prop =
      name === undefined || isRepeated || isLoop || modifiers.includes('unscoped') ? undefined : slotPropName(name);
    if (prop === 'children') setChildren(unit, owner, slot, isBroken, shapes);
    // A Vue component needs the exact name, and may have a prop called `renderHeader` beside its slot `header`.
    else if (prop && !isVueTag(owner) && !jsx.findAttribute(owner, prop))
      attributes.push(jsx.attribute(prop, conditional(slot, renderFunction(slot), 'undefined')));
    else entries.push(slotsEntry(unit, slot, shapes));
  }
  if (entries.length) attributes.push(jsx.attribute('slots', object(entries)));
  if (isBroken) for (const added of attributes) added.trivia = { ownLine: true };
  jsx.addAttributes(owner, ...attributes);
}

export default defineTransform({
  name: 'v-slot',
  summary: 'Pass slot content as children and renderXxx props',
  run(unit) {
    const shapes = new Shapes(unit.survey);
    const owners = findDirectives(unit, 'slot').map(({ element }) =>
      jsx.tagOf(element) === 'template' ? element.parent : element,
    );
    for (const owner of [...new Set(owners)].toReversed())
      if (owner?.type === 'JSXElement') convert(unit, owner, shapes);
  },
});
