// Random templates, and random values for the state that they read.
import fc from 'fast-check';

const oneOf = fc.constantFrom;
const asArbitrary = (hole) => (typeof hole === 'string' ? fc.constant(hole) : hole);
const format = (parts, ...holes) =>
  fc.tuple(...holes.map(asArbitrary)).map((values) => String.raw({ raw: parts }, ...values));

const word = oneOf('', 'a', 'b c', '0', ' x ', '<&>');
const scalar = fc.oneof(word, fc.integer({ min: -1, max: 2 }), fc.boolean(), oneOf(null, undefined));

export const state = fc.record(
  {
    text: word,
    count: fc.integer({ min: 0, max: 3 }),
    flag: fc.boolean(),
    loose: scalar,
    list: fc.uniqueArray(oneOf('p', 'q', 'r', 's'), { maxLength: 3 }),
    table: fc.dictionary(oneOf('one', 'two'), scalar, { noNullPrototype: true }),
  },
  { noNullPrototype: true },
);

const SCALARS = ['text', 'count', 'flag', 'loose', 'list.length', 'list[0]', 'table.one', 'double', 'null', '0', "'k'"];

function expression(locals) {
  const atom = oneOf(...SCALARS, ...locals, ...locals);
  return fc.oneof(
    { weight: 4, arbitrary: atom },
    format`!${atom}`,
    format`${atom} ${oneOf('&&', '||', '??', '===', '>')} ${atom}`,
    format`${atom} ? ${atom} : ${atom}`,
    format`\`(\${${atom}})\``,
  );
}

function attributes(locals) {
  const value = expression(locals);
  // React drops a Boolean from such an attribute, which the migration can prevent only where it knows the type.
  const typed = oneOf('text', 'count', 'flag', 'flag && text', 'count > 1 || null', 'flag ? double : undefined');
  const slots = [
    oneOf('class="one  two"', 'class="one"'),
    fc.oneof(
      format`:class="${value}"`,
      format`:class="{ on: ${value}, 'is-off': ${value} }"`,
      format`:class="[${value}, { on: flag }]"`,
    ),
    oneOf('style="color: red"', 'style="top: 1px; --gap: 2"'),
    fc.oneof(
      format`:style="{ color: (${value}) ? 'blue' : undefined, opacity: count / 4 }"`,
      oneOf(':style="{ width: count }"', ':style="`left: ${count}px`"'),
    ),
    fc.oneof(oneOf('title="a &amp; &quot;b&quot;"', 'title=" {x} "', 'title'), format`:title="${typed}"`),
    format`:${oneOf('data-x', 'aria-label')}="${value}"`,
    oneOf('tabindex="0"', ':tabindex="count"', 'hidden', ':hidden="flag"'),
    format`v-show="${value}"`,
    oneOf('v-bind="{ lang: text, class: { spread: flag } }"', 'v-bind="flag ? { dir: \'rtl\' } : null"'),
    format`@click${oneOf('', '.stop', '.self', '.once', '.prevent')}="${oneOf('count = (count + 1) % 4', 'flag = !flag', "text += '!'", 'list.reverse()')}"`,
  ];
  return fc
    .shuffledSubarray([...slots.keys()], { maxLength: 3 })
    .chain((chosen) => fc.tuple(...chosen.map((index) => slots[index])))
    .map((written) => written.map((attribute) => ` ${attribute}`).join(''));
}

const text = oneOf(
  'word',
  'two  words',
  ' ',
  '\n  ',
  '\n\n',
  ' padded ',
  '&nbsp;',
  '&lt;b&gt;',
  '{ brace }',
  "it's",
  '<!-- note -->',
);
const gap = oneOf('', ' ', '\n  ');
const field = oneOf(
  '<input v-model="text">',
  '<input :value="loose">',
  '<input type="checkbox" v-model="flag">',
  '<input type="checkbox" value="p" v-model="list">',
  '<input type="radio" :value="2" v-model="count">',
  '<select v-model="count"><option v-for="n in 2" :key="n" :value="n">{{ n }}</option></select>',
);

function content(depth, locals) {
  const value = expression(locals);
  const leaves = [text, format`{{ ${fc.oneof(value, value, oneOf('list', 'table'))} }}`, field];
  const node = depth === 0 ? fc.oneof(...leaves) : fc.oneof(...leaves, ...branches(depth, locals));
  return fc.array(node, { maxLength: 3 }).map((nodes) => nodes.join(''));
}

const contents = new Map();

function inner(depth, locals) {
  const key = `${depth} ${locals}`;
  if (!contents.has(key)) contents.set(key, content(depth, locals));
  return contents.get(key);
}

function branches(depth, locals) {
  const value = expression(locals);
  const [item, index] = [`item${depth}`, `index${depth}`];

  const element = (directive, scope = locals) =>
    fc
      .tuple(oneOf('div', 'span', 'section', 'Card'), directive, attributes(scope), inner(depth - 1, scope))
      .map(([tag, first, rest, children]) => `<${tag}${first}${rest}>${children}</${tag}>`);
  const block = (directive, scope = locals) =>
    fc.oneof(element(directive, scope), format`<template${directive}>${inner(depth - 1, scope)}</template>`);
  const optional = (arbitrary) => fc.option(format`${gap}${arbitrary}`, { nil: '', freq: 2 });

  return [
    element(fc.constant('')),
    format`${block(format` v-if="${value}"`)}${optional(block(format` v-else-if="${value}"`))}${optional(block(fc.constant(' v-else')))}`,
    block(
      oneOf(...['list', 'count', 'table'].map((source) => ` v-for="(${item}, ${index}) in ${source}" :key="${index}"`)),
      [...locals, item, index],
    ),
    format`<Card :label="${value}"${attributes(locals)}><template #footer="{ size: ${item} }">${inner(depth - 1, [...locals, item])}</template></Card>`,
    format`<component :is="flag ? 'b' : 'i'"${attributes(locals)}>${inner(depth - 1, locals)}</component>`,
    format`<span v-text="${value}" />`,
    format`<span v-html="'<b>' + (${value}) + '</b>'" />`,
  ];
}

export const template = fc
  .array(fc.oneof(...branches(2, [])), { minLength: 1, maxLength: 2 })
  .map((nodes) => nodes.join('\n'));
