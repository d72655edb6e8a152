// What one object of options declares, and what it asks of the others that it is merged with.
import type * as t from '@babel/types';
import { camelize } from '@vue/shared';
import {
  isCall,
  isFunction,
  isMember,
  keyName,
  memberOn,
  propertyValue,
  stringValue,
  withoutCasts,
} from '../../shared/ast/match';
import { closest, some, walk, type Node } from '../../shared/ast/nodes';
import { declaratorOf } from '../../shared/component';
import { entriesOf } from '../../shared/declared';
import type { Survey } from '../../survey';
import { helperCallOf, mappingsOf } from '../map-helpers';
import { asFunction, isNamedEntry, valueOf } from '../options';
import { spreadFields } from '../setup-option';
import { dataNames } from '../state';
import { isAssigned } from '../uses';
import { resultOf } from './trace';

/** A kind hides those before it, whichever layer declares them. */
export const KINDS = ['inject', 'method', 'computed', 'prop', 'data', 'setup'] as const;
export type Kind = (typeof KINDS)[number];

export class Layer {
  readonly members = new Map<string, { kind: Kind; code?: Node }>();
  /** Every name that it may read from the instance, and some more. */
  readonly mentions = new Set<string>();
  readonly assigns = new Set<string>();
  /** It has members whose names are out of sight. */
  isOpen: boolean;
  /** It hands the instance on, so that any member may be read. */
  escapes = false;
  /** It reads the merged options, or all data as one object. */
  reflects = false;

  constructor(
    readonly object: t.ObjectExpression,
    private readonly survey: Survey,
  ) {
    this.isOpen = !object.properties.every(isNamedEntry);
    this.declareAll(
      'inject',
      entriesOf(this.option('inject'), survey)?.map(([name]) => name),
    );
    this.declareTable('method', this.option('methods'));
    this.declareTable('computed', this.option('computed'));
    this.declareAll(
      'prop',
      entriesOf(this.option('props'), survey)?.map(([name]) => camelize(name)),
    );
    this.declareResult('data');
    for (const entry of object.properties) {
      if (!/^(mixins|extends|props|components)$/.test(keyName(entry) ?? '')) walk(entry, (node) => this.note(node));
    }
    const watchers = this.option('watch');
    if (watchers) walk(watchers, (node) => void this.mention(keyName(node) ?? stringValue(node)));
  }

  option(name: string): Node | undefined {
    return propertyValue(this.object, name);
  }

  /** Vue runs the `setup` of the component alone, and never an inherited one. */
  withSetup(): this {
    const setup = asFunction(this.option('setup'));
    const returnsNothing =
      setup?.body.type === 'BlockStatement' &&
      !some(setup.body, (node) => node.type === 'ReturnStatement' && closest(node, isFunction) === setup);
    if (!returnsNothing && !asFunction(resultOf(setup))) this.declareResult('setup');
    return this;
  }

  private declareAll(kind: Kind, names: string[] | undefined): void {
    this.isOpen ||= !names;
    for (const name of names ?? []) this.members.set(name, { kind });
  }

  private declareResult(option: 'data' | 'setup'): void {
    const fn = asFunction(this.option(option));
    const { names, isComplete } = dataNames(fn, (source) => spreadFields(source)?.names);
    this.declareAll(option, names);
    this.isOpen ||= !isComplete || Boolean(this.option(option) && !fn);
  }

  private declareTable(kind: Kind, table: Node | undefined): void {
    for (const item of table?.type === 'ObjectExpression' ? table.properties : table ? [table] : []) {
      if (isNamedEntry(item)) this.members.set(keyName(item)!, { kind, code: valueOf(item) });
      else this.declareAll(kind, mappedNames(item.type === 'SpreadElement' ? item.argument : item, this.survey));
    }
  }

  private mention(path: string | undefined): void {
    if (path !== undefined) this.mentions.add(path.split('.')[0]);
  }

  private note(node: Node): void {
    if (node.type === 'ThisExpression') {
      const pattern = declaratorOf(node)?.id;
      const isTakenApart = pattern?.type === 'ObjectPattern' && pattern.properties.every(keyName);
      this.escapes ||= keyName(memberOn(node)) === undefined && !isTakenApart;
    } else if (node.type === 'ObjectPattern') for (const item of node.properties) this.mention(keyName(item));
    else if (isMember(node)) this.noteAccess(node, keyName(node));
  }

  private noteAccess(node: t.MemberExpression | t.OptionalMemberExpression, name: string | undefined): void {
    const owner = withoutCasts(node.object);
    if (owner.type !== 'ThisExpression' && owner.type !== 'Identifier') return;
    // A getter's or `data`'s first parameter is the instance too.
    if (name === undefined) return void (this.escapes ||= owner.type === 'Identifier' && owner.name === 'vm');
    this.mention(name);
    if (isAssigned(node)) this.assigns.add(name);
    if (name === '$watch' && isCall(node.parent)) {
      const [source] = node.parent.arguments;
      this.mention(stringValue(source));
      this.escapes ||= stringValue(source) === undefined && !asFunction(source);
    }
    const field = keyName(memberOn(node)) ?? 'data';
    this.reflects ||= name === '$data' || (name === '$options' && /^(data|computed|methods|watch)$/.test(field));
  }
}

function mappedNames(source: Node, survey: Survey): string[] | undefined {
  return mappingsOf(helperCallOf(source)?.args.at(-1), survey)?.map(({ name }) => name);
}
