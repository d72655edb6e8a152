// A custom directive keeps its definition, and is applied by a binding.
//   <p v-paint:color.bold="tone" />   →   <p ref={directive(vPaint, tone.value, { arg: 'color', modifiers: { bold: true } })} />
import type * as t from '@babel/types';
import { expr, id, object, property, str } from '../shared/ast/build';
import { replace } from '../shared/ast/edit';
import type { Node } from '../shared/ast/nodes';
import { lookup } from '../shared/ast/scope';
import { findDirectives, type Directive } from '../shared/directives';
import { importOfBinding } from '../shared/imports';
import { contentOf, isNative, tagOf } from '../shared/jsx';
import { pascalCase } from '../shared/names';
import { globalImportOf, importGlobal } from '../shared/project-imports';
import { defineTransform } from '../shared/transform';
import type { Unit } from '../shared/unit';
import { replaceWithBinding } from './bindings';

const BUILT_IN = /^(bind|on|model|show|html|text|if|else-if|else|for|for-item|slot|slots|slotted|once|memo)$/;

function definitionOf(unit: Unit, { name, element }: Directive): Node {
  const variable = `v${pascalCase(name)}`;
  if (lookup(variable, element)) return id(variable);
  const source = globalImportOf(unit, 'directive', pascalCase(name));
  if (source) importGlobal(unit, source, variable);
  return source ? id(variable) : str(name);
}

const ADDS_NODES =
  /\.(append|prepend|insert|replaceChildren|(innerHTML|innerText|textContent) *\+?=|mount\()|\brender\(|\bexport\b.*\bfrom\b/;

/** Judged by the file that defines the directive. One from a package or a plugin may do anything. */
function mayAddNodes({ survey, origin }: Unit, definition: Node, element: Node): boolean {
  if (definition.type !== 'Identifier') return true;
  const imported = importOfBinding(lookup(definition.name, element));
  if (!imported) return ADDS_NODES.test(origin.file.source);
  const path = survey.resolve(imported.from, origin.file.path);
  return !path || ADDS_NODES.test(survey.read(path) ?? '');
}

/** React replaces all of an element's nodes to change its only text, and with them those that a directive has added. */
function keepAddedNodes(element: t.JSXElement): void {
  const content = contentOf(element.children);
  const [only] = content;
  if (!isNative(element) || /^(textarea|option)$/.test(tagOf(element)) || content.length !== 1) return;
  if (only.type === 'JSXExpressionContainer') replace(only, expr`<>{${only.expression}}</>`);
}

export default defineTransform({
  name: 'custom-directives',
  summary: 'Apply custom directives through directive()',
  run(unit) {
    for (const directive of findDirectives(unit)) {
      const { name, argument, modifiers, value } = directive;
      if (BUILT_IN.test(name)) continue;
      const definition = definitionOf(unit, directive);
      if (mayAddNodes(unit, definition, directive.element)) keepAddedNodes(directive.element);
      const options = [
        ...(argument ? [property('arg', argument)] : []),
        ...(modifiers.length
          ? [property('modifiers', object(modifiers.map((modifier) => property(modifier, expr`true`))))]
          : []),
      ];
      const rest = options.length ? [value ?? id('undefined'), object(options)] : value ? [value] : [];
      replaceWithBinding(unit, directive, expr`${unit.runtime('directive')}(${[definition, ...rest]})`);
    }
  },
});
