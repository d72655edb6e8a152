// The statements of `setup()` become the component's own, and what it returns is read from their variables.
//   setup(props, { emit }) { const n = ref(0); return { count: n } }   →   const n = ref(0), and n.value for this.count
import type * as t from '@babel/types';
import { capitalize } from '@vue/shared';
import { refnessOf } from '../sfc/template-names';
import { expr, id, member, object, statement, str } from '../shared/ast/build';
import { replace } from '../shared/ast/edit';
import { isCall, isCallee, isFunction, isWritten, keyName, memberOn, withoutCasts } from '../shared/ast/match';
import { closest, some, type Node } from '../shared/ast/nodes';
import { bindingOf, bindingsOf } from '../shared/ast/scope';
import { vueCallName } from '../shared/imports';
import { rename } from '../shared/names';
import { Shapes } from '../shared/shapes';
import { isOnly, Kind, mayBe } from '../shared/shapes/shape';
import type { Conversion } from './conversion';
import { toArrow, toDeclaration } from './functions';
import { asFunction, isNamedEntry, namedEntries, NeedsRuntime, valueOf, type Entry } from './options';
import { simpleEntries, usesOfVariable } from './uses';

export interface SetupPlan {
  /** The render function, if that is what `setup` returns. */
  render?: t.Function;
  callsExpose: boolean;
  /** The variable with the returned values that have no name in sight. */
  unlisted?: () => string;
  /** Runs once it is known which members are assigned. */
  declareMembers(): void;
}

function planParameters(conversion: Conversion, fn: t.Function): { edits: (() => void)[]; callsExpose: boolean } {
  const [props, context] = fn.params;
  const edits: (() => void)[] = [];
  if (props?.type === 'Identifier') edits.push(...usesOfVariable(props).map((use) => () => replace(use, id('$props'))));
  else if (props?.type === 'ObjectPattern') {
    edits.push(() => conversion.add('setup', statement`const ${props} = $props`, props));
  } else if (props) throw new NeedsRuntime('`setup` has unusual parameters');

  const members =
    context?.type === 'Identifier'
      ? usesOfVariable(context).map((use) => ({ name: keyName(memberOn(use)), node: memberOn(use)! as Node }))
      : context
        ? simpleEntries(context)?.flatMap(({ name, variable }) =>
            usesOfVariable(variable).map((node) => ({ name, node })),
          )
        : [];
  if (!members) throw new NeedsRuntime('`setup` has unusual parameters');
  for (const { name = '', node } of members) {
    if (/^(attrs|slots|emit)$/.test(name)) edits.push(() => replace(node, conversion.read(`$${name}`)));
    else if (name === 'expose' && isCallee(node) && node.parent!.parent!.parent === fn.body)
      edits.push(() => replace(node, id('defineExpose')));
    else throw new NeedsRuntime('`setup` hands its context on');
  }
  return { edits, callsExpose: members.some(({ name }) => name === 'expose') };
}

/** The fields of `state` in `...toRefs(state)`, if it is a reactive literal. */
export function spreadFields(source: Node): { owner: t.Identifier; names: string[] } | undefined {
  const owner = vueCallName(source) === 'toRefs' ? (source as t.CallExpression).arguments[0] : undefined;
  const binding = owner?.type === 'Identifier' ? bindingOf(owner) : undefined;
  const init = binding?.kind === 'const' ? (binding.declaration as t.VariableDeclarator).init : undefined;
  const entries = isCall(init) && vueCallName(init) === 'reactive' ? namedEntries(init.arguments[0]) : undefined;
  return entries && { owner: owner as t.Identifier, names: entries.map((entry) => keyName(entry)!) };
}

function declareReturned(conversion: Conversion, entry: Entry, fn: t.Function, shapes: Shapes): void {
  const { unit } = conversion;
  const name = keyName(entry)!;
  const value = valueOf(entry);
  const binding = value.type === 'Identifier' ? bindingOf(value) : undefined;
  const isKept =
    binding &&
    binding.scope !== fn &&
    !(/^(let|var)$/.test(binding.kind) && usesOfVariable(binding.id).some(isWritten));
  const shape = shapes.of(value);
  const refness = isKept
    ? refnessOf(binding, entry, shapes, unit)
    : isOnly(shape, Kind.ref)
      ? 'ref'
      : isFunction(value) || binding?.scope === fn || !mayBe(shape, Kind.ref)
        ? 'value'
        : 'unknown';
  const isAssigned = conversion.written.has(name);
  // Assigning to a member that is no ref replaces it, and leaves the variable that it came from alone.
  const isReplaced = isAssigned && refness === 'value';
  const isOwn = isKept && !isReplaced;
  const variable = isOwn ? binding.name : conversion.variableFor(name, isFunction(value) ? 'function' : 'value');
  if (refness === 'ref' || (isAssigned && !isReplaced)) conversion.declareRef(name, 'setup', variable);
  else {
    const read = (): Node => (refness === 'value' ? id(variable) : expr`${unit.runtime('unref')}(${variable})`);
    const shown = (): Node => (isReplaced ? expr`${unit.runtime('toRef')}(() => ${variable})` : id(variable));
    conversion.declare(name, { kind: 'setup', variable, read, shown });
  }
  if (isOwn) return;
  conversion.steps.push(() => {
    if (entry.type === 'ObjectMethod' && !isReplaced)
      return conversion.add('setup', toDeclaration(variable, entry), entry);
    const given = entry.type === 'ObjectMethod' ? toArrow(entry) : entry.value;
    const initial =
      isAssigned && !isReplaced && refness !== 'ref' ? expr`${unit.runtime('shallowRef')}(${given})` : given;
    conversion.add('setup', statement`${isReplaced ? 'let' : 'const'} ${variable} = ${initial}`, entry);
  });
}

/** A variable of `setup` now shares its scope with the other options, which may mean something else by its name. */
function claimVariables(conversion: Conversion, fn: t.Function): void {
  const patternNames =
    fn.params[0]?.type === 'ObjectPattern'
      ? bindingsOf(fn).filter(({ id: name }) => closest(name, (node) => node === fn.params[0]))
      : [];
  for (const binding of [...patternNames, ...bindingsOf(fn.body)]) {
    // The options still mean the same with the new name, so this edit need not wait.
    if (conversion.isTaken(binding.name))
      rename(conversion.unit, binding, conversion.unique(`own${capitalize(binding.name)}`));
    else conversion.claim(binding.name);
  }
}

export function planSetup(conversion: Conversion, hasTemplate: boolean): SetupPlan | undefined {
  const fn = conversion.options.fn('setup');
  if (!fn) return undefined;
  const statements = fn.body.type === 'BlockStatement' ? fn.body.body : [];
  const ending = statements.find((item) => item.type === 'ReturnStatement');
  const isOwn = (node: Node): boolean => closest(node, isFunction) === fn;
  if (some(fn.body, (node) => node.type === 'ReturnStatement' && node !== ending && isOwn(node)))
    throw new NeedsRuntime('`setup` returns in several places');
  const result = (): Node | undefined =>
    fn.body.type === 'BlockStatement' ? (ending?.argument ?? undefined) : fn.body;
  const returned = result() && withoutCasts(result()!);
  const render = asFunction(returned);
  if (!render && !hasTemplate && !conversion.options.fn('render'))
    throw new NeedsRuntime('their render function is out of sight');

  const { edits, callsExpose } = planParameters(conversion, fn);
  claimVariables(conversion, fn);
  conversion.steps.push(...edits, () => {
    const now = fn.body.type === 'BlockStatement' ? fn.body.body : [];
    for (const item of now) if (item !== ending) conversion.add('setup', item, item);
  });
  const plan: SetupPlan = { render, callsExpose, declareMembers() {} };
  if (render || !returned) return plan;

  const items: Node[] = returned.type === 'ObjectExpression' ? returned.properties : [returned];
  const fieldsOf = (item: Node): ReturnType<typeof spreadFields> =>
    spreadFields(item.type === 'SpreadElement' ? item.argument : item);
  const others = items.filter((item) => !isNamedEntry(item) && !fieldsOf(item));
  for (const item of items) if (item.type === 'ObjectMethod') conversion.functions.set(item, { takesInstance: false });
  let raw: string | undefined;
  if (others.length) plan.unlisted = () => (raw ??= conversion.unique('returned'));
  if (others.length) conversion.unlisted = conversion.unique('bindings');
  const proxy = conversion.unlisted;

  plan.declareMembers = () => {
    const shapes = new Shapes(conversion.unit.survey);
    const named = items.filter(isNamedEntry);
    for (const entry of named)
      if (named.findLast((other) => keyName(other) === keyName(entry)) === entry)
        declareReturned(conversion, entry, fn, shapes);
    for (const { owner, names } of items.flatMap((item) => fieldsOf(item) ?? [])) {
      for (const name of names) {
        const shown = (): Node => expr`${conversion.unit.runtime('toRef')}(${owner.name}, ${str(name)})`;
        conversion.declare(name, {
          kind: 'setup',
          variable: owner.name,
          read: () => member(id(owner.name), name),
          shown,
        });
      }
    }
  };
  if (proxy) {
    // Last of all, when it is known whether anything needs the refs themselves.
    conversion.lastSteps.push(() => {
      const source = returned.type === 'ObjectExpression' ? object(others) : result()!;
      if (raw) conversion.add('setup', statement`const ${raw} = ${source}`, ending);
      conversion.add('setup', statement`const ${proxy} = ${conversion.unit.runtime('proxyRefs')}(${raw ?? source})`);
    });
  }
  return plan;
}
