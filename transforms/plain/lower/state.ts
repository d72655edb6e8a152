// A ref that the render reads becomes `useState`, and any other `useRef`.
//   const open = useVRef(false); open.value = true   →   const [open, setOpen] = useState(false); setOpen(true)
import type * as t from '@babel/types';
import { capitalize } from '@vue/shared';
import { expr, id, param, tsType } from '../../shared/ast/build';
import { replace } from '../../shared/ast/edit';
import * as is from '../../shared/ast/match';
import { closest, contains, some, type Node } from '../../shared/ast/nodes';
import { bindingOf, lookup, referencesIn, type Binding } from '../../shared/ast/scope';
import { vueCallName } from '../../shared/imports';
import { CHANGING_GLOBAL, globalName } from '../analysis/builtins';
import { cellCallName, setupAround } from '../analysis/cells';
import { initOf } from '../analysis/subject';
import { trace } from '../analysis/trace';
import { checkContents } from './contents';
import { lowerField, type Field } from './fields';
import { pathTo, type Path } from './paths';
import { describe, Stays, type Plan } from './plan';
import { lowerToRef } from './refs';
import { lowerToConstant, lowerToTable } from './unchanged';
import { canWait, isResultUnused, updatesOf } from './updates';

export interface Cell {
  binding: Binding;
  call: t.CallExpression;
  /** The expressions that stand for its value: `count.value`, or a reactive object's name. */
  values: Node[];
  /** The calls of `model`, `templateRef` and `useWatch` that are given the ref itself. */
  users: t.CallExpression[];
}

/** The uses of a ref or a computed value. Those in types are edited at once. */
export function cellOf(plan: Plan, binding: Binding, call: t.CallExpression, member = ''): Cell {
  const cell: Cell = { binding, call, values: [], users: [] };
  const isObject = cellCallName(call) === 'useReactive';
  for (const use of plan.context.usesOf(binding)) {
    const parent = use.parent!;
    if (plan.returned.has(use)) continue;
    if (parent.type === 'TSQualifiedName' && parent.right.name === 'value' && !isObject && !member)
      plan.edit(parent, () => replace(parent, id(binding.name)));
    else if (isObject && parent.type.startsWith('TS') && !is.isCast(parent)) continue;
    else if (isObject) cell.values.push(use);
    else if (is.keyName(is.memberOn(use)) === 'value') cell.values.push(is.memberOn(use)!);
    else if (/^(model|templateRef|useWatch)$/.test(vueCallName(parent) ?? ''))
      cell.users.push(parent as t.CallExpression);
    else throw new Stays('state', `${binding.name} is handed on as a ref`);
  }
  if (vueCallName(call) === 'useTemplateRef') {
    const name = is.stringValue(call.arguments[0]);
    cell.users.push(
      ...plan.callsOf('templateRef').filter((user) => name && is.stringValue(user.arguments[0]) === name),
    );
  }
  return cell;
}

const isChangingCall = (node: Node): boolean =>
  (is.isCall(node) || node.type === 'NewExpression') && CHANGING_GLOBAL.test(globalName(node.callee) ?? '');

export function hookCall({ unit }: Plan, hook: string, { call }: Cell): Node {
  const [type] = is.typeArgumentsOf(call);
  const needsArgument = unit.typescript && hook === 'useRef' && !call.arguments.length;
  const values = needsArgument
    ? [id('undefined')]
    : hook === 'useState' && (setupAround(call) || (call.arguments[0] && some(call.arguments[0], isChangingCall)))
      ? [expr`() => ${call.arguments[0]}`]
      : call.arguments;
  const written = type ?? (unit.typescript && !call.arguments.length ? tsType`any` : undefined);
  return written ? expr`${unit.react(hook)}<${written}>(${values})` : expr`${unit.react(hook)}(${values})`;
}

/** The fields that are bound to the state, or to a place in it. */
function modelsOf({ context }: Plan, { users, values }: Cell, reads: Node[]): Map<t.CallExpression, Path> {
  const whole = users.filter((user) => vueCallName(user) === 'model');
  const models = new Map(whole.map((model): [t.CallExpression, Path] => [model, { root: model, steps: [] }]));
  for (const owner of trace(context, reads).edits) {
    const model = owner.parent as t.CallExpression;
    const field = vueCallName(model) === 'model' ? is.stringValue(model.arguments[1]) : undefined;
    const path = field && !/^\d/.test(field) ? pathTo(context, owner, values) : undefined;
    if (path) models.set(model, { ...path, steps: [...path.steps, { field: field! }] });
  }
  return models;
}

function lowerToState(plan: Plan, cell: Cell, fields: Field[]): void {
  const { context, accesses } = plan;
  const { binding, call, values, users } = cell;
  const { name } = binding;
  if (users.some((user) => vueCallName(user) === 'templateRef'))
    throw new Stays('binding', `the render reads the element in ${name}`);
  const updates = updatesOf(context, values);
  const roots = new Set([...updates.values()].map(({ root }) => root));
  const reads = values.filter((value) => !roots.has(value));
  const odd =
    reads.find(is.isWritten) ?? [...updates.values()].find(({ node }) => !isResultUnused(context, node))?.node;
  if (odd) throw new Stays('state', `${name} is assigned in a way that a setter cannot express`);
  const models = modelsOf(plan, cell, reads);
  checkContents(plan, cell, updates, models, reads);
  for (const owner of [...updates.keys(), ...[...models.keys()].map((model) => model.arguments[0])])
    plan.copied.add(owner);
  if (!updates.size && !models.size && (lowerToConstant(plan, cell) || lowerToTable(plan, cell))) return;

  const setter =
    updates.size || models.size
      ? plan.newName([...values, ...roots, ...models.keys()], `set${capitalize(name)}`, `set${capitalize(name)}State`)
      : undefined;
  const isCell = (node: Node): boolean =>
    /^use(VRef|Computed|Reactive)$/.test(cellCallName(initOf(bindingOf(node as t.Identifier))) ?? '') &&
    plan.inertness.cells.has(bindingOf(node as t.Identifier)!.id);
  const placeOf = (field: string | undefined): string =>
    field === undefined || is.withoutCasts(call.arguments[0] ?? call).type !== 'ObjectExpression'
      ? name
      : `${name}.${field}`;
  plan.locals.set(name, name);
  for (const read of reads) {
    const access = is.memberOn(read);
    accesses.reads.set(read, [placeOf(access && !is.isCallee(access) ? is.keyName(access) : undefined)]);
    if (is.isMember(read)) plan.edit(read, () => replace(read, id(name)));
  }
  for (const update of updates.values()) {
    const { node, root, field, usesOld, operands } = update;
    const isOfRow = !values.includes(root);
    if (isOfRow && lookup(name, node)?.id !== binding.id)
      throw new Stays('state', `${name} is hidden where a row is edited`);
    const own = reads.filter((read) => operands().some((operand) => contains(operand, read)));
    const isUpdater =
      !isOfRow && (usesOld || own.length > 0) && operands().every((operand) => canWait(context, operand, isCell));
    if (isUpdater) for (const read of own) accesses.reads.set(read, []);
    else if (usesOld) accesses.reads.set(node, [name]);
    plan.keepComments(node, operands(), 'state');
    accesses.writes.set(node, { place: placeOf(field), operands: operands() });
    plan.edit(node, () =>
      replace(
        node,
        isUpdater ? expr`${setter}((${name}) => ${update.next(name)})` : expr`${setter}(${update.next(name)})`,
      ),
    );
  }
  for (const [model, path] of models)
    fields.push(lowerField(plan, model, { cell, path, setter: setter!, updates: [...updates.values()] }));
  const isRead =
    users.length > 0 ||
    context.usesOf(binding).some((use) => plan.returned.has(use)) ||
    [...reads, ...[...updates.values()].map(({ node }) => node)].some((node) => accesses.reads.get(node)?.length);
  plan.edit(binding.declaration, () => {
    replace(setupAround(call) ?? call, hookCall(plan, 'useState', cell));
    replace(binding.id, param`[${isRead || !setter ? name : ''}${setter ? `, ${setter}` : ''}]`);
  });
}

/** Runs after all code that renders has been checked, which shows the refs that it reads. Gives the bound fields. */
export function lowerState(plan: Plan): Field[] {
  const fields: Field[] = [];
  const variables = ['useVRef', 'useReactive', 'useTemplateRef'].flatMap((hook) => plan.variablesOf(hook, 'state'));
  for (const { call } of variables) {
    plan.keepComments(call, [...call.arguments, ...is.typeArgumentsOf(call)], 'state');
    const obstacle = call.arguments[0] && plan.inertness.ofFirstValue(call.arguments[0]);
    if (obstacle) throw new Stays('state', `the first value comes from ${describe(obstacle)}`);
  }
  const isUsedBy = (binding: Binding, helper: RegExp): boolean =>
    plan.context.usesOf(binding).some((use) => helper.test(vueCallName(closest(use, is.isCall)) ?? ''));
  const readByEffects = new Set(plan.callsOf('useWatchEffect').flatMap(referencesIn));
  for (const { binding, call } of variables) {
    if (
      cellCallName(call) === 'useReactive' ||
      isUsedBy(binding, /^(model|useWatch)$/) ||
      plan.context.usesOf(binding).some((use) => readByEffects.has(use))
    )
      plan.inertness.cells.add(binding.id);
  }
  const rendered = new Set(plan.inertness.cells);
  const bound = new Set<Node>();
  for (const { binding, call } of variables) {
    const cell = cellOf(plan, binding, call, rendered.has(binding.id) ? '' : 'current');
    if (rendered.has(binding.id)) lowerToState(plan, cell, fields);
    else lowerToRef(plan, cell);
    for (const user of cell.users) bound.add(user);
  }
  for (const { model } of fields) bound.add(model);
  const leftOver = (helper: string): boolean => plan.callsOf(helper).some((call) => !bound.has(call));
  if (leftOver('model')) throw new Stays('field', 'a field is bound to something that the component does not own');
  if (leftOver('templateRef')) throw new Stays('binding', 'it uses templateRef');
  // What goes into state has not been judged where it came from a ref that is no state.
  if (
    plan.inertness.cells.size > rendered.size &&
    variables.some(({ binding }) => plan.inertness.cells.has(binding.id) && !rendered.has(binding.id))
  )
    throw new Stays('state', 'an object moves from a ref into state');
  return fields;
}
