// A component is lowered whole or not at all. Each step looks, and then either adds edits or ends the attempt.
import type * as t from '@babel/types';
import { insertBefore, withBlankLine } from '../../shared/ast/edit';
import * as is from '../../shared/ast/match';
import { contains, originalText, walk, type Node, type Original } from '../../shared/ast/nodes';
import { bindingOf, isReference, lookup, referencesIn, type Binding, type Name } from '../../shared/ast/scope';
import { declaratorOf, renderOf, statementIn, type Component } from '../../shared/component';
import { vueName } from '../../shared/imports';
import { addTo } from '../../shared/multimap';
import { triviaOf } from '../../shared/print/bounds';
import { firstWhere } from '../../shared/sorted';
import type { Unit } from '../../shared/unit';
import { cellCallName, cellIn, setupAround } from '../analysis/cells';
import type { Context } from '../analysis/context';
import { Inertness } from '../analysis/inert';
import type { Accesses } from '../analysis/runs';
import type { Subject } from '../analysis/subject';
import { usageOf, type Passed } from '../analysis/usage';
import type { Reason } from '../reasons';

export class Stays extends Error {
  constructor(reason: Reason, detail: string) {
    super(`${reason}: ${detail}`);
  }
}

/** A short name for some code, for a reason. */
export function describe(node: Node): string {
  if (is.isMember(node)) return `${describe(node.object)}.${is.keyName(node) ?? '…'}`;
  if (is.isCall(node)) return `${describe(node.callee)}()`;
  if (is.isFunction(node)) return 'a function';
  if (node.type === 'AssignmentExpression') return describe(node.left);
  return 'name' in node && typeof node.name === 'string' ? node.name : originalText(node).split('\n')[0].slice(0, 40);
}

export class Plan {
  readonly unit: Unit;
  readonly component: Component;
  readonly render: Node;
  readonly inertness: Inertness;
  readonly accesses: Accesses = { reads: new Map(), writes: new Map(), pageReads: new Set(), effectEvents: new Set() };
  /** The uses of the runtime in the component, by export. */
  readonly runtimeUses = new Map<string, Node[]>();
  /** The name under which each place is read afterwards. */
  readonly locals = new Map<string, string>();
  /** The variables that move above the component. */
  readonly hoisted = new Set<Node>();
  /** The variables that hold a store, and those that hold a value selected from one. */
  readonly stores = new Set<Node>();
  readonly selected = new Set<Node>();
  /** The watchers that set state while rendering. */
  readonly adjustments: { watched: string; reads: string[]; writes: string[] }[] = [];
  /** The expressions, besides `props.name`, that come to read a prop. */
  readonly propsReadAt = new Map<Node, string>();
  /** The listeners that are no attributes yet. Those of the window and the document count as the root's. */
  readonly listeners: { element?: t.JSXElement; event: string; handler: Node }[] = [];
  /** The objects whose edits have become copies of the state. */
  readonly copied = new Set<Node>();
  /** The names that a composable returns. */
  readonly returned = new Set<Node>();
  private readonly edits: { at: Node; edit: () => void }[] = [];
  private readonly taken = new Set<string>();

  constructor(
    readonly context: Context,
    readonly subject: Subject,
    readonly isHook = false,
  ) {
    this.unit = context.unit;
    this.component = subject.observer!;
    this.render = renderOf(this.component)?.argument ?? this.component.body;
    this.inertness = new Inertness(context);
    walk(this.component.body, (node) => {
      const name = isReference(node) && !node.parent!.type.startsWith('TSType') ? vueName(node) : undefined;
      if (!name || (is.isCallee(node) && cellIn(node.parent!))) return;
      const kind = is.isCallee(node) ? cellCallName(node.parent)! : name;
      addTo(this.runtimeUses, kind, node);
    });
  }

  get sites(): Passed[][] {
    const { sites, unknown } = usageOf(this.context, this.context.pathOf(this.component.fn));
    if (!sites) throw new Stays('callers', `it ${unknown}`);
    return sites;
  }

  callsOf(name: string): t.CallExpression[] {
    return (this.runtimeUses.get(name) ?? []).map(({ parent }) => parent as t.CallExpression);
  }

  /** The variable through which a place is read afterwards. */
  variableOf(place: string): string {
    return this.locals.get(place) ?? place.split('.')[0];
  }

  /** The parameters of a hook that some code reads. They never change, but a dependency list must name them. */
  parametersIn(...code: Node[]): string[] {
    const isOwn = (use: Name): boolean =>
      bindingOf(use)?.kind === 'param' && bindingOf(use)!.declaration === this.component.fn;
    return this.isHook
      ? code
          .flatMap(referencesIn)
          .filter(isOwn)
          .map(({ name }) => name)
      : [];
  }

  /** Hides a call of the runtime from the later steps. */
  take(call: t.CallExpression): void {
    const name = vueName(call.callee)!;
    this.runtimeUses.set(
      name,
      this.runtimeUses.get(name)!.filter((use) => use !== call.callee),
    );
  }

  /** Declares something above the component's type, which stays next to the component. */
  hoist(declaration: Node): void {
    const { program } = this.unit;
    const home = statementIn(program, this.component.call);
    const before = program.body[program.body.indexOf(home) - 1];
    const isType = before?.type === 'ExportNamedDeclaration' && before.declaration?.type.startsWith('TS');
    const next = isType ? before : home;
    insertBefore(next, withBlankLine(declaration));
    if (triviaOf(next).above?.[0] !== '') withBlankLine(next);
  }

  /** The variables that calls of a hook are the values of. */
  variablesOf(hook: string, reason: Reason): { call: t.CallExpression; binding: Binding }[] {
    return this.callsOf(hook).map((call) => {
      const value = setupAround(call) ?? call;
      const declarator = declaratorOf(value);
      const isPlain =
        declarator?.id.type === 'Identifier' &&
        declarator.parent!.parent === this.component.body &&
        declarator.init === value;
      if (!isPlain || (hook !== 'useSetup' && is.annotationOf(declarator.id)))
        throw new Stays(reason, `${hook} is not the whole value of one variable`);
      return { call, binding: bindingOf(declarator.id as t.Identifier)! };
    });
  }

  /** Ends the attempt if some code, of which only these parts survive, has a comment elsewhere. */
  keepComments(code: Node, parts: Node[], reason: Reason): void {
    const { source } = this.unit.input;
    const covers = ({ was }: Node, at: number): boolean => was?.from.text === source && was.start <= at && at < was.end;
    const holders = [code, ...(is.isCall(code) ? code.arguments : [])];
    const isLost = (at: number): boolean =>
      holders.some((holder) => covers(holder, at)) && !parts.some((part) => covers(part, at) || isAttached(part, at));
    const isAttached = ({ was, type }: Node, at: number): boolean =>
      /(Statement|Declaration)$/.test(type) &&
      was?.from.text === source &&
      covers(parts[0].parent!, at) &&
      (at < was.start || !source.slice(was.end, at).includes('\n'));
    const hasNotes = parts.some((part) => part.notes?.length && !/(Statement|Declaration)$/.test(part.type));
    const inside = holders.flatMap(({ was }) => (was?.from.text === source ? this.commentsWithin(was) : []));
    if (hasNotes || inside.some(({ start }) => isLost(start!)))
      throw new Stays(reason, 'a comment would lose its place');
  }

  private commentsWithin({ start, end }: Original): t.Comment[] {
    const comments = this.unit.file.comments ?? [];
    const indexAt = (offset: number): number => firstWhere(comments, (comment) => comment.start! >= offset);
    return comments.slice(indexAt(start), indexAt(end));
  }

  /** Edits are made from the inside out, so that each finds the edited parts below its node. */
  edit(at: Node, edit: () => void): void {
    this.edits.push({ at, edit });
  }

  apply(): void {
    const depthOf = (node: Node | undefined): number => (node ? depthOf(node.parent) + 1 : 0);
    const ordered = this.edits
      .map((entry) => ({ ...entry, depth: depthOf(entry.at) }))
      .sort((a, b) => b.depth - a.depth);
    for (const { edit } of ordered) edit();
  }

  /** A name for a new variable of the component that is seen at all these places, and hides nothing. */
  newName(places: Node[], ...candidates: string[]): string {
    const { fn, body } = this.component;
    const isFree = (name: string): boolean =>
      !this.taken.has(name) &&
      lookup(name, body)?.scope !== body &&
      this.unit.named(name).every((node) => {
        if (!contains(fn, node)) return true;
        const binding = bindingOf(node);
        if (binding?.id === node)
          return binding.scope === fn || !places.some((place) => contains(binding.scope, place));
        return (
          !isReference(node) || (binding !== undefined && contains(fn, binding.scope) && binding.declaration !== fn)
        );
      });
    let name = candidates.find(isFree);
    for (let count = 2; !name; count++) name = [`${candidates.at(-1)}${count}`].find(isFree);
    this.taken.add(name);
    return name;
  }
}
