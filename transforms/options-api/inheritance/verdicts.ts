// Reads every use of a mixin or a base component, to say whether it can be a composable, and what its heirs override.
import { posix } from 'node:path';
import type * as t from '@babel/types';
import { staysWithVue } from '../../bridge/staying';
import { Refusal } from '../../diagnostics';
import { readWholeComponent } from '../../sfc/inline-sources';
import { findProperty, isCall, isCallee, isFunction, keyName, memberOn, withCasts } from '../../shared/ast/match';
import { closest, walk, type Node } from '../../shared/ast/nodes';
import { bindingOf, programOf, referencesIn } from '../../shared/ast/scope';
import { importOf, vueCallName } from '../../shared/imports';
import type { Survey } from '../../survey';
import { question } from '../../survey/questions';
import { isVueOption } from '../options';
import { Lineage } from './lineage';
import { resultOf, Tracer, type Traced } from './trace';

export interface Verdict {
  /** Why the options must stay an object. */
  obstacle?: string;
  /** Other options inherit these, or a component has them from another file. */
  isInherited: boolean;
  /** It is rendered, registered or the like. */
  hasOtherUses: boolean;
  /** The members that some heir overrides or replaces. `*` stands for all. */
  overridden: string[];
  /** The names that it reads, and that are a prop in every heir. */
  props: string[];
}

/** By the place of their object in the file. */
export type Verdicts = Record<number, Verdict>;

const pathOf = (node: Node): string => programOf(node).sourceFile ?? '';

const placeOf = (node: Node): string => `${pathOf(node)}:${node.start}`;

class Judge {
  readonly verdicts = new Map<string, Verdicts>();
  private readonly tracer: Tracer;
  private readonly importers = new Map<string, string[]>();

  constructor(private readonly survey: Survey) {
    this.tracer = new Tracer(survey);
    const paths = Object.keys(survey.facts).filter((path) => survey.facts[path].inherits);
    for (const path of paths) this.readHeirs(path);
    if (!this.verdicts.size) return;
    for (const [path, { imports }] of Object.entries(survey.facts)) {
      for (const target of imports.flatMap((specifier) => survey.resolve(specifier, path) ?? []))
        if (!this.importers.get(target)?.push(path)) this.importers.set(target, [path]);
    }
    this.readOtherUses();
  }

  /** `survey.module` holds a component's scripts alone. */
  private offsetOf(object: Node): number {
    const path = pathOf(object);
    if (!path.endsWith('.vue')) return object.start!;
    const script = this.survey.read(path)!.indexOf(object.was!.from.text.slice(0, object.end!));
    return script < 0 ? -1 : script + object.start!;
  }

  private readHeirs(path: string): void {
    const { survey, tracer } = this;
    const program = survey.module(path);
    if (!program) return;
    const readAlias = (source: Node | undefined): void => {
      const traced = source ? tracer.layersOf(source) : [];
      const last = traced.at(-1);
      if (last && 'object' in last && pathOf(last.object) !== path) this.judge(traced, path, 'alias');
    };
    if (path.endsWith('.vue')) readAlias(tracer.exportedBy(path));
    walk(program, (node) => {
      if (node.type === 'ObjectExpression' && (findProperty(node, 'mixins') ?? findProperty(node, 'extends'))) {
        if (isOptions(node)) this.judge(tracer.layersOf(node), path, 'heir');
      } else if (isCall(node) && node.arguments.length) {
        if (vueCallName(node) === 'defineOptions' && node.arguments.length > 1) readAlias(node.arguments[0]);
        else if (isAppMixin(node))
          this.judge([...tracer.layersOf(node.arguments[0]), { unknown: node, isPackage: false }], path, 'app');
      }
    });
  }

  private judge(traced: Traced[], heir: string, role: 'heir' | 'alias' | 'app'): void {
    const { survey } = this;
    const lineage = new Lineage(traced, survey);
    const obstacle =
      lineage.obstacle() ??
      (this.isLeftToVue(heir) ? `${heir} still runs in Vue` : undefined) ??
      (survey.wholeProject().instances.reached.includes('$data') ? "code reads an instance's `$data`" : undefined);
    lineage.layers.forEach((layer, index) => {
      if (!layer) return;
      const early = lineage.earlyRead(index);
      const isShadowed = (name: string): boolean =>
        lineage.layers[lineage.winner(name)!.index] !== layer ||
        lineage.isReplaced(name) ||
        (role === 'app' && this.isDeclaredElsewhere(name, pathOf(layer.object)));
      // Each call of a function makes another mixin from the same text.
      const isRepeated = closest(layer.object, isFunction) && lineage.layers.lastIndexOf(layer) > index;
      const isOpen = isRepeated || (role !== 'app' && lineage.isOpenAfter(index));
      const props = [...layer.mentions].filter((name) => !isOpen && lineage.winner(name)?.kind === 'prop');

      const file = this.verdicts.get(pathOf(layer.object)) ?? {};
      this.verdicts.set(pathOf(layer.object), file);
      const verdict = (file[this.offsetOf(layer.object)] ??= {
        isInherited: false,
        hasOtherUses: false,
        overridden: [],
        props,
      });
      verdict.obstacle ??= obstacle ?? (early && `\`${early}\` is read while the instance is still being set up`);
      verdict.isInherited ||= role === 'alias' || index < traced.length - 1;
      const overridden = isOpen ? ['*'] : [...layer.members.keys()].filter(isShadowed);
      verdict.overridden = [...new Set([...verdict.overridden, ...overridden])];
      verdict.props = verdict.props.filter((name) => props.includes(name));
    });
  }

  /** Any component may override a member of the app's mixins. */
  private isDeclaredElsewhere(name: string, home: string): boolean {
    const declares = new RegExp(`[{,[]\\s*(async\\s+|['"])?${name.replace(/\W/g, '\\$&')}['"]?\\s*[(:,}\\]]`);
    return Object.keys(this.survey.facts).some(
      (path) => path !== home && declares.test((this.survey.read(path) ?? '').replace(/\{\{[^]*?\}\}/g, '')),
    );
  }

  private isLeftToVue(path: string): boolean {
    const { survey } = this;
    if (!survey.isSelected(path) || staysWithVue(survey, path)) return true;
    const source = survey.read(path) ?? '';
    try {
      if (path.endsWith('.vue') && /<template[^>]*\s(lang|src)=/.test(source))
        readWholeComponent({ path, source }, survey);
      return false;
    } catch (error) {
      if (error instanceof Refusal) return true;
      throw error;
    }
  }

  private readOtherUses(): void {
    const { survey, importers } = this;
    const followed = new Set([...this.tracer.followed].map(placeOf));
    const exporters = new Set(this.verdicts.keys());
    const users = new Set(exporters);
    for (const path of exporters) {
      for (const user of importers.get(path) ?? []) {
        users.add(user);
        if (!user.endsWith('.vue') && /\bexport\s*[{*]/.test(survey.read(user) ?? '')) exporters.add(user);
      }
    }
    for (const path of users) {
      const program = survey.module(path);
      for (const name of program ? referencesIn(program) : []) {
        if (bindingOf(name)?.scope !== program || /^(Export|TS(?!As|Satisfies|NonNull))/.test(name.parent!.type))
          continue;
        const use = importOf(name)?.name === '*' ? memberOn(name) : name;
        if (use && !followed.has(placeOf(use))) this.readUse(use, path);
      }
    }
  }

  private readUse(use: Node, path: string): void {
    const value = new Tracer(this.survey).valueOf(use);
    const object = isFunction(value) ? new Tracer(this.survey).valueOf(resultOf(value)) : value;
    if (object?.type !== 'ObjectExpression' || !this.verdicts.has(pathOf(object))) return;
    const verdict = this.verdicts.get(pathOf(object))![this.offsetOf(object)];
    const field = keyName(memberOn(use));
    if (!verdict || /^(props|emits|name)$/.test(field ?? '')) return;
    verdict.hasOtherUses = true;
    const isRead = field ? isVueOption(field) : withCasts(use).parent!.type === 'SpreadElement';
    if (isRead || isCallee(use) || !isComponent(object))
      verdict.obstacle ??= `${posix.parse(path).name} uses them as one`;
  }
}

const isComponent = (object: Node): boolean =>
  /^define(Component|Options)$/.test(vueCallName(object.parent) ?? '') ||
  (pathOf(object).endsWith('.vue') && withCasts(object).parent!.type === 'ExportDefaultDeclaration');

/** Configuration has `extends` too, but names files by it. */
const isOptions = (object: t.ObjectExpression): boolean =>
  isComponent(object) ||
  Boolean(findProperty(object, 'mixins')) ||
  object.properties.some((entry) => keyName(entry) !== 'extends' && isVueOption(keyName(entry) ?? '')) ||
  pathOf(object).endsWith('.vue');

const isAppMixin = ({ callee }: t.CallExpression | t.OptionalCallExpression): boolean =>
  keyName(callee) === 'mixin' &&
  !/^(_|lodash)$/.test(((callee as t.MemberExpression).object as t.Identifier).name ?? '');

export const verdictsIn = question(
  'inherited-options',
  (survey, path): Verdicts => survey.once('inherited-options', () => new Judge(survey).verdicts).get(path) ?? {},
);
