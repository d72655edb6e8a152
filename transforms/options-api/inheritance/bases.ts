// The options in one file that are inherited, and the components that they belong to.
//   export default { data }  <p>{{ n }}</p>   →   const base = defineMixin(…); observer(function Base() { const { n } = useInherited(base) … })
import type * as t from '@babel/types';
import { expr, id, statement } from '../../shared/ast/build';
import { replace } from '../../shared/ast/edit';
import { findProperty, propertyValue } from '../../shared/ast/match';
import { contains, type Node } from '../../shared/ast/nodes';
import { removeDefinition, setOption, type Component } from '../../shared/component';
import type { Unit } from '../../shared/unit';
import { convertOptions, type Source } from '../convert';
import { keepOptions, reportKept, reviewOptions } from '../keep-options';
import { attempt, NeedsRuntime } from '../options';
import { addAbove, placeConverted } from '../place';
import { compose, isBehaviour } from './compose';
import { Tracer } from './trace';
import { verdictsIn, type Verdict } from './verdicts';

export class Bases {
  private readonly verdicts = new Map<Node, Verdict>();
  private readonly chosen = new Set<Node>();
  private readonly separated = new Set<Node>();

  constructor(private readonly unit: Unit) {
    const known = verdictsIn(unit.survey, unit.origin.file.path);
    if (!Object.keys(known).length) return;
    for (const object of unit.find('ObjectExpression')) {
      const verdict = object.was?.from.text === unit.input.source && known[unit.origin.offsetOf(object.start!)];
      if (verdict) this.verdicts.set(object, verdict);
      if (verdict && verdict.isInherited) this.chosen.add(object);
    }
  }

  /** Whether options stay apart from their component: it shares them with others, or inherits its way to render. */
  takes(source: Node, rendersItself: boolean): boolean {
    if (source.type === 'Identifier') {
      const object = new Tracer(this.unit.survey).valueOf(source);
      return object?.type === 'ObjectExpression' && (this.chosen.has(object) || !contains(this.unit.program, object));
    }
    const renders = rendersItself || findProperty(source, 'render') || findProperty(source, 'setup');
    if (this.verdicts.has(source) && !renders) this.chosen.add(source);
    return this.chosen.has(source);
  }

  /** Leaves the component its template, which reads the options as an heir's would. */
  separate(component: Component, macro: t.CallExpression, source: Source): void {
    const { unit } = this;
    const { object, template } = source;
    const options = new Tracer(unit.survey).valueOf(object);
    // Heirs do not get these two, so only `useOptions` runs them.
    if (!template || source.isMixed || propertyValue(options, 'setup') || propertyValue(options, 'expose')) {
      const verdict = this.verdicts.get(object);
      if (verdict) verdict.hasOtherUses ||= unit.survey.callersOf(unit.origin.file.path).some(({ use }) => use?.tag);
      return keepOptions(unit, component, macro, object);
    }
    const own = component.name.replace(/^./, (first) => first.toLowerCase());
    const name = object.type === 'Identifier' ? object.name : unit.freshName(`${own}Mixin`);
    this.separated.add(object);
    const heir = expr`{ mixins: [${name}] }`;
    replace(macro.arguments[0], heir);
    if (object.type !== 'Identifier') addAbove(unit, component, statement`const ${name} = ${object}`);
    const converted = attempt(() => convertOptions(unit, { ...source, object: heir }));
    if (converted instanceof NeedsRuntime) return keepOptions(unit, component, macro, id(name));
    removeDefinition(macro);
    placeConverted(unit, component, converted);
    setOption(component, 'options', id(name));
    reviewOptions(unit, object, true);
  }

  /** Comes last, and takes outer objects first, since components and mixins read their mixins as objects. Gives their number. */
  composeAll(): number {
    const { unit } = this;
    const objects = unit.find('ObjectExpression').filter((object) => this.chosen.has(object));
    for (const object of objects) {
      if (!object.properties.some(isBehaviour)) continue;
      const failure = attempt(() => compose(unit, object, this.verdicts.get(object)!));
      if (!failure) continue;
      reportKept(unit, object, failure);
      // That gives `this` its type.
      if (unit.typescript && this.separated.has(object))
        replace(object, expr`${unit.runtime('defineComponent')}(${object})`);
    }
    return objects.length;
  }
}
