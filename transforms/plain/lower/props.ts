// The props are destructured in the parameter, with their defaults.
//   (given) { const props = useDefaults(given, { size: 2 }); props.size }   →   ({ size = 2 }) { size }
import type * as t from '@babel/types';
import { capitalize } from '@vue/shared';
import { fold } from '../../../runtime/src/component/names';
import { id, isIdentifierName, param, property } from '../../shared/ast/build';
import { replace, set } from '../../shared/ast/edit';
import * as is from '../../shared/ast/match';
import { some, type Node } from '../../shared/ast/nodes';
import { bindingOf, referencesIn } from '../../shared/ast/scope';
import { removeDefinition } from '../../shared/component';
import { vueCallName } from '../../shared/imports';

import { membersOfType } from '../../shared/shapes/members';
import { Kind } from '../../shared/shapes/shape';
import { isOnlyTested } from '../../shared/truthiness';
import { Inertness } from '../analysis/inert';
import { ANY, isPrimitive, kindsOf } from '../analysis/kinds';
import { declarationCallOf, propEntriesOf, propsVariableOf, returnedBy, type PropEntry } from '../analysis/subject';
import { trace } from '../analysis/trace';
import { valuesPassedAs } from '../analysis/usage';
import { describe, Stays, type Plan } from './plan';
import { documentProps } from './props-comment';

export const RESERVED =
  /^(await|break|case|catch|class|const|continue|debugger|default|delete|do|else|enum|eval|export|extends|false|finally|for|function|if|implements|import|in|instanceof|interface|let|new|null|package|private|protected|public|return|static|super|switch|this|throw|true|try|typeof|var|void|while|with|yield|arguments|undefined)$/;

/** Every caller writes this prop out, so it never changes. */
export function isFixedProp({ context, component }: Plan, place: string): boolean {
  const values = place.startsWith('props.') ? valuesPassedAs(context, place.slice(6), component.fn) : undefined;
  return values?.every((value) => !value || /^(String|Numeric|Boolean)Literal$/.test(value.type)) ?? false;
}

export class Props {
  readonly entries: Map<string, PropEntry>;
  readonly reads = new Map<string, Node[]>();
  /** The variable for all other attributes. */
  rest?: string;
  private readonly names = new Map<string, string>();

  constructor(private readonly plan: Plan) {
    const entries = propEntriesOf(plan.subject);
    const variable = propsVariableOf(plan.subject);
    if (!entries || (!variable && plan.subject.fn.params.length))
      throw new Stays('props', 'their declaration is not written out');
    this.entries = entries;
    for (const use of variable ? plan.context.usesOf(variable) : []) {
      const read = is.memberOn(use);
      const name = is.keyName(read);
      if (/^(renderSlot|useProps|useDefaults|useModel)$/.test(vueCallName(use.parent) ?? '')) continue;
      if (name === undefined || !isIdentifierName(name) || /^(class|slots|ref|key)$/.test(name))
        throw new Stays('props', `they are used as ${describe(read ?? use)}`);
      if (is.isWritten(read!)) throw new Stays('props', `${name} is assigned`);
      this.reads.set(name, [...(this.reads.get(name) ?? []), read!]);
      plan.accesses.reads.set(read!, [`props.${name}`]);
    }
    for (const [name, reads] of this.reads) {
      if (trace(plan.context, reads).edits.length) throw new Stays('props', `${name} is edited in place`);
    }
    // Only a development build of Vue warns by a validator. Its text goes to a comment, which would leave its imports unused.
    const validated = [...entries].find(
      ([, { declaration }]) => plan.unit.typescript && is.findProperty(declaration, 'validator'),
    );
    if (validated) throw new Stays('props', `${validated[0]} has a validator`);
  }

  /** The variable that holds a prop, which is destructured from now on. */
  variable(name: string, places: Node[] = [], ownName?: string): string {
    if (ownName && !this.names.has(name)) {
      this.names.set(name, ownName);
      this.plan.locals.set(`props.${name}`, ownName);
    }
    if (!this.names.has(name)) {
      const bare = RESERVED.test(name) ? [] : [name];
      this.names.set(
        name,
        this.plan.newName(
          [...places, ...(this.reads.get(name) ?? [])],
          ...bare,
          `${name}Prop`,
          `given${capitalize(name)}`,
        ),
      );
      this.plan.locals.set(`props.${name}`, this.names.get(name)!);
    }
    return this.names.get(name)!;
  }

  /** Another expression comes to read a prop. */
  readAs(read: Node, name: string, value = (variable: Node): Node => variable): void {
    const { plan } = this;
    const variable = this.variable(name, [read]);
    plan.inertness.settled.add(read);
    plan.accesses.reads.set(read, [`props.${name}`]);
    plan.propsReadAt.set(read, name);
    plan.edit(read, () => replace(read, value(id(variable))));
  }

  private defaultOf(name: string): Node | undefined {
    const { context, component } = this.plan;
    const { fallback, isFactory, isBoolean } = this.entries.get(name) ?? {};
    const reads = this.reads.get(name) ?? [];
    if (isBoolean) this.checkFlag(name, !fallback && !reads.every(isOnlyTested));
    if (!reads.length && ![...this.plan.propsReadAt.values()].includes(name)) return undefined;
    if (!fallback) return isBoolean ? { type: 'BooleanLiteral', value: false } : undefined;
    const factory = fallback as t.Function;
    const isShort =
      !isFactory ||
      (!factory.params.length && (factory.body.type !== 'BlockStatement' || factory.body.body.length === 1));
    const [value] = isFactory ? returnedBy(factory) : [fallback];
    const isLocal = (use: Node): boolean =>
      [component.body, component.fn].includes(bindingOf(use as t.Identifier)?.scope as never) ||
      this.names.has((use as t.Identifier).name);
    const isSimple =
      value &&
      isShort &&
      !is.isFunction(fallback) === !isFactory &&
      !new Inertness(context).ofCode(value) &&
      !referencesIn(value).some(isLocal) &&
      !some(value, is.isCall);
    const isAlwaysGiven = (): boolean =>
      valuesPassedAs(context, name, component.fn)?.every(
        (given) => given && !(kindsOf(context, given) & Kind.undefined),
      ) ?? false;
    // It is made anew in each render, which only someone who keeps it could tell.
    const isSame =
      isSimple &&
      (!isFactory || isAlwaysGiven() || trace(context, reads).escapes.every((node) => isPrimitive(context, node)));
    if (!isSame) throw new Stays('props', `the default of ${name} must be made only once`);
    return is.isName(value, 'undefined') ? undefined : value;
  }

  /** Vue turns an empty string into `true`, and leaves an explicit `undefined` alone. */
  private checkFlag(name: string, showsUndefined: boolean): void {
    for (const { value } of this.plan.sites.flat().filter((passed) => passed.name === name)) {
      const kinds = kindsOf(this.plan.context, value);
      const isTrusted = kinds === ANY && value.type !== 'LogicalExpression';
      const isOtherText = Boolean(is.stringValue(value)) && fold(is.stringValue(value)!) !== fold(name);
      if ((kinds & Kind.string && !isTrusted && !isOtherText) || (showsUndefined && kinds & Kind.undefined))
        throw new Stays('props', `the flag ${name} is given more than a boolean`);
    }
  }

  /** Comes last, when the other steps have asked for their variables. */
  lower(): void {
    const { plan } = this;
    const { fn } = plan.component;
    for (const [name, reads] of this.reads) {
      const variable = this.variable(name);
      for (const read of reads) plan.edit(read, () => replace(read, id(variable)));
    }
    const [given] = fn.params as t.Identifier[];
    const type = is.annotationOf(given);
    const order = [
      ...membersOfType(type, plan.unit.survey).members.map(({ name }) => name),
      ...this.entries.keys(),
      ...this.names.keys(),
    ];
    const listed = [...new Set(order)]
      .filter((name) => this.names.has(name))
      .map((name) => ({ name, fallback: this.defaultOf(name) }));
    const hook = declarationCallOf(plan.component);
    plan.edit(fn, () => {
      const entries: Node[] = listed.map(({ name, fallback }) => {
        const variable = this.names.get(name)!;
        return property(name, fallback ? param`${variable} = ${fallback}` : id(variable));
      });
      const pattern = param<t.ObjectPattern>`{ ${entries}${this.rest ? `, ...${this.rest}` : ''} }`;
      const annotation = (fn.params[0] as t.Identifier | undefined)?.typeAnnotation;
      const typed = annotation
        ? param`{ ${pattern.properties} }: ${(annotation as t.TSTypeAnnotation).typeAnnotation}`
        : pattern;
      if (hook) {
        documentProps(plan, this.entries);
        removeDefinition(hook);
      }
      // A type that names props which are never read still has to accept them.
      if (entries.length || this.rest) set(fn, 'params', [typed]);
      else if (annotation) set(fn.params[0] as t.Identifier, 'name', '_props');
      else set(fn, 'params', []);
    });
  }
}
