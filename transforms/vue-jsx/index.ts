// Vue's JSX is rewritten to the form that `sfc` gives a template, so that the same transforms finish both.
//   <input v-model={[name.value, ['trim']]} class={tone} onFocus={mark} />   →   <input v-model$trim={name.value} v-bind:class={tone} v-on:focus={mark} />
import { isName } from '../shared/ast/match';
import { contains } from '../shared/ast/nodes';
import { renderOf, setupComponents } from '../shared/component';
import { addImport } from '../shared/imports';
import { allowJsx } from '../shared/jsx-path';
import { triviaOf } from '../shared/print/bounds';
import { Shapes } from '../shared/shapes';
import { defineTransform } from '../shared/transform';
import type { Unit } from '../shared/unit';
import { keepNarrowing } from '../template/branches';
import { convertAttributes } from './attributes';
import { convertChildren } from './children';
import { observeFunctionalComponents, convertTag } from './tags';

const IS_REACT = /from\s*['"](react|react-dom[\w/]*|@vueshift\/runtime[\w/]*)['"]|@jsxImportSource\s+(?!vue\b)/;
const VUE_PRAGMA = /@jsxImportSource\s+vue\b/;

/** A finished module may import nothing that shows it is React's, but for React's own names. */
function isVueModule({ input: { source }, survey }: Unit): boolean {
  if (IS_REACT.test(source)) return false;
  if (/from\s*['"]vue['"]/.test(source) || VUE_PRAGMA.test(source)) return true;
  return survey.setup.vueJsx && !/\s(className|htmlFor|dangerouslySetInnerHTML)=/.test(source);
}

function dropPragma({ program }: Unit): void {
  for (const item of program.body) {
    const { above = [] } = triviaOf(item);
    if (above.some((line) => VUE_PRAGMA.test(line)))
      item.trivia = { ...item.trivia, above: above.map((line) => line.replace(VUE_PRAGMA, '@jsxImportSource react')) };
  }
}

export default defineTransform({
  name: 'vue-jsx',
  summary: "Give Vue's JSX the directives of a template",
  wants: (source, { setup }) => (setup.vueJsx || /['"]vue['"]/.test(source)) && /<\/|\/>/.test(source),
  run(unit) {
    const templates = setupComponents(unit).flatMap((component) => renderOf(component) ?? []);
    if (!setupComponents(unit).length && !isVueModule(unit)) return;
    const own = [...unit.find('JSXElement'), ...unit.find('JSXFragment')].filter(
      (element) => !templates.some((template) => contains(template, element)),
    );
    if (!own.length) return;
    const shapes = new Shapes(unit.survey);
    const types = unit.find('TSQualifiedName').filter(({ left }) => isName(left, 'JSX'));
    observeFunctionalComponents(unit, own);
    for (const element of own) if (element.type === 'JSXElement') convertTag(unit, element, shapes);
    for (const element of own.toReversed()) {
      convertChildren(unit, element, shapes);
      if (element.type === 'JSXElement') convertAttributes(unit, element);
    }
    // Children are evaluated late now, in a function.
    for (const choice of unit.typescript ? unit.find('ConditionalExpression') : []) {
      for (const branch of [choice.consequent, choice.alternate])
        if (own.includes(branch as never)) keepNarrowing(unit, [choice.test], branch);
    }
    // React declares no global `JSX`.
    if (types.length && unit.freeReferences('JSX').length) addImport(unit, 'react', 'JSX', 'JSX', true);
    dropPragma(unit);
    // Vue CLI allows JSX in a .js file, and Vite does not.
    allowJsx(unit, unit.program.body[0]);
  },
});
