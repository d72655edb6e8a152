// Content that is rendered once, or only when a list changes, is kept by `once`.
//   <p v-memo="[id]" />   →   {once(1, () => <p />, [id.value])}
import type * as t from '@babel/types';
import { expr } from '../shared/ast/build';
import { clone, remove } from '../shared/ast/edit';
import { closest } from '../shared/ast/nodes';
import { componentAround, declareOnce } from '../shared/component';
import { findDirectives } from '../shared/directives';
import { attributeValue, findAttribute, replaceElement } from '../shared/jsx';
import { defineTransform } from '../shared/transform';
import { contentOfTemplate } from './wrappers';

export default defineTransform({
  name: 'v-once',
  summary: 'Keep the content of v-once and v-memo with useOnce',
  run(unit) {
    const directives = findDirectives(unit).filter(({ name }) => name === 'once' || name === 'memo');
    directives.forEach(({ element, attribute, value }, index) => {
      const component = componentAround(element);
      if (!component) return;
      const once = declareOnce(unit, component, 'useOnce', 'once');
      const row = findAttribute(element, 'key')
        ? element
        : closest(element, (node) => node.type === 'JSXElement' && findAttribute(node, 'key'));
      const key = row && attributeValue(findAttribute(row as t.JSXElement, 'key'));
      const number = String(index + 1);
      const id = key ? expr`'${number}:' + ${clone(key)}` : expr`${number}`;
      remove(attribute);
      const place = expr<t.JSXElement>`<template />`;
      replaceElement(element, place);
      const render = expr`() => ${contentOfTemplate(unit, element)}`;
      replaceElement(place, expr`${once}(${value ? [id, render, value] : [id, render]})`);
    });
  },
});
