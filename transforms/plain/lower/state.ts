// A ref that the render reads becomes `useState`, and any other `useRef`.
//   const open = useVRef(false); open.value = true   →   const [open, setOpen] = useState(false); setOpen(true)
import type * as t from '@babel/types';
import { capitalize } from '@vue/shared';
import { expr, id, param, tsType } from '../../shared/ast/build';
import { replace } from '../../shared/ast/edit';
import * as is from '../../shared/ast/match';
import { closest, contains, some, type Node } from '../../shared/ast/nodes';
import { bindingOf, referencesIn, type Binding } from '../../shared/ast/scope';
import { vueCallName } from '../../shared/imports';
import { isNative } from '../../shared/jsx';
import { Kind, NULLISH, PRIMITIVE } from '../../shared/shapes/shape';
import { globalName } from '../analysis/builtins';
import { cellCallName, setupAround } from '../analysis/cells';
import { onlyReads } from '../analysis/children';
import { isUnopened } from '../analysis/inert';
import { ANY, isOnlyOf, isPrimitive, kindsOf } from '../analysis/kinds';
import { initOf } from '../analysis/subject';
import { trace } from '../analysis/trace';
import { elementBoundBy } from './bindings';
import { lowerField, type Field } from './fields';
import { describe, Stays, type Plan } from './plan';
import { canWait, isResultUnused, updateAt, type Update } from './updates';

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
  return cell;
}

function hookCall({ unit }: Plan, hook: string, { call }: Cell): Node {
  const [type] = is.typeArgumentsOf(call);
  const needsArgument = unit.typescript && hook === 'useRef' && !call.arguments.length;
  const values = needsArgument
    ? [id('undefined')]
    : setupAround(call) && hook === 'useState'
      ? [expr`() => ${call.arguments[0]}`]
      : call.arguments;
  const written = type ?? (unit.typescript && !call.arguments.length ? tsType`any` : undefined);
  return written ? expr`${unit.react(hook)}<${written}>(${values})` : expr`${unit.react(hook)}(${values})`;
}

function lowerToRef(plan: Plan, cell: Cell): void {
  const { context } = plan;
  const { binding, call, values, users } = cell;
  const [holder] = users;
  const element = holder && elementBoundBy(holder);
  if (setupAround(call)) throw new Stays('state', `${binding.name} is not rendered, and its first value takes work`);
  if (
    holder &&
    (users.length > 1 || !element || !isNative(element) || holder.arguments.length > 1 || values.some(is.isWritten))
  )
    throw new Stays('binding', `${binding.name} holds more than one element`);
  if (
    !holder &&
    !trace(context, values).escapes.every(
      (node) =>
        isPrimitive(context, node) ||
        /^(window\.)?(clear|cancel)/.test(globalName((node.parent as is.Call).callee ?? node) ?? ''),
    )
  )
    throw new Stays('state', `the object in ${binding.name} is handed on`);
  if (holder && plan.unit.typescript && !isElementType(call, element!))
    throw new Stays('binding', `the type of ${binding.name} is not that of its element`);
  for (const value of values) {
    if (holder) plan.accesses.pageReads.add(value);
    plan.edit(value, () => replace((value as is.Member).property, id('current')));
  }
  if (holder) plan.edit(holder, () => replace(holder, id(binding.name)));
  plan.edit(call, () => {
    if (holder && !call.arguments.length) call.arguments.push(expr`null`);
    replace(call, hookCall(plan, 'useRef', cell));
  });
}

const ELEMENT_TYPES: Record<string, string> = {
  input: 'Input',
  textarea: 'TextArea',
  select: 'Select',
  div: 'Div',
  button: 'Button',
  form: 'Form',
  canvas: 'Canvas',
  video: 'Video',
  dialog: 'Dialog',
};

function isElementType(call: t.CallExpression, element: t.JSXElement): boolean {
  const [type] = is.typeArgumentsOf(call);
  const name = `HTML${ELEMENT_TYPES[(element.openingElement.name as t.JSXIdentifier).name]}Element`;
  return type
    ? some(type, (node) => is.isName(node, name)) && !some(type, (node) => node.type === 'TSUndefinedKeyword')
    : !call.arguments.length;
}

function isParsed(value: Node): boolean {
  const node = is.withoutCasts(value);
  if (node.type === 'LogicalExpression')
    return isParsed(node.left) && /^(Array|Object)Expression$/.test(node.right.type);
  return is.isCall(node) && globalName(node.callee) === 'JSON.parse';
}

/** Made here, so that nobody else can hold it. */
function isFresh(value: Node, { values }: Cell): boolean {
  const node = is.withoutCasts(value);
  const isCopy =
    is.isCall(node) &&
    /^(filter|map|slice|concat)$/.test(is.keyName(node.callee) ?? '') &&
    values.includes((node.callee as is.Member).object);
  return isCopy || isParsed(node) || /^(Object|Array)Expression$/.test(node.type);
}

const isAlias = (value: Node): boolean =>
  !is.memberOn(value) &&
  !/^(SpreadElement|TemplateLiteral)$/.test(value.parent!.type) &&
  !/^(each|display|model)$/.test(vueCallName(value.parent) ?? '') &&
  !value.parent!.type.startsWith('Unary') &&
  !(is.isCall(value.parent) && /^(JSON|Object)\.(?!assign|freeze)/.test(globalName(value.parent.callee) ?? ''));

/** The objects in the state must be plain data that nobody else changes or watches. */
function checkContents(plan: Plan, cell: Cell, updates: Update[], reads: Node[]): void {
  const { context, inertness } = plan;
  const { binding, call } = cell;
  const initial = call.arguments[0] as Node | undefined;
  const stored = [...(initial ? [initial] : []), ...updates.flatMap((update) => update.operands())];
  const whole = stored.filter(
    (value) => value === initial || updates.some((update) => !update.isInPlace && update.operands().includes(value)),
  );
  const startsScalar = isOnlyOf(context, initial, PRIMITIVE & ~NULLISH);
  const isScalar =
    stored.every((value) => isPrimitive(context, value)) || (reads.length > 0 && isPrimitive(context, reads[0]));
  if (isScalar && cellCallName(call) === 'useVRef') return;
  // A ref that starts as text, a number or a flag, and is never looked into, is taken to stay one.
  if (
    startsScalar &&
    whole.every((value) => isPrimitive(context, value) || kindsOf(context, value) === ANY) &&
    reads.every((read) => isUnopened(read) || read.parent!.type === 'ObjectProperty')
  )
    return;

  const obstacle = stored
    .map((value) =>
      value === initial && setupAround(call) && !inertness.ofFirstValue(value) && !referencesIn(value).some(bindingOf)
        ? undefined
        : inertness.ofValue(value),
    )
    .find(Boolean);
  if (obstacle)
    throw new Stays('state', `${binding.name} may come to hold something reactive, from ${describe(obstacle)}`);
  const mayBeFunction = (value: Node): boolean =>
    !isParsed(value) &&
    (kindsOf(context, value) & Kind.function) !== 0 &&
    (kindsOf(context, value) !== ANY ||
      (is.withoutCasts(value).type === 'Identifier' &&
        !plan.unit.typescript &&
        !initOf(bindingOf(is.withoutCasts(value) as t.Identifier)) &&
        !closest(value, (outer) => is.keyName((outer as is.Call).callee) === 'then')));
  if (
    whole.some(mayBeFunction) ||
    stored.some((value) =>
      some(
        value,
        (node) => node.type === 'ObjectMethod' || (node.type === 'ObjectProperty' && is.isFunction(node.value)),
      ),
    )
  )
    throw new Stays('state', `${binding.name} may hold a function`);

  const { edits, escapes } = trace(context, reads);
  const edit = edits.find(
    (node) => !cell.values.includes(node) || (reads.includes(node) && vueCallName(node.parent) !== 'model'),
  );
  if (edit) throw new Stays('state', `${describe(edit)} is edited in place`);
  const isEdited = edits.length > 0 || updates.some(({ isInPlace }) => isInPlace);
  if (isEdited && vueCallName(call) === 'useShallowVRef')
    throw new Stays('state', `${binding.name} is shallow, and edited in place`);
  const escape = escapes.find((node) => !isPrimitive(context, node) && (isEdited || !onlyReads(context, node)));
  if (escape) throw new Stays('state', `${describe(escape)} is handed on, and could be edited elsewhere`);
  if (isEdited && (!whole.every((value) => isFresh(value, cell)) || reads.some(isAlias)))
    throw new Stays('state', `${binding.name} is edited in place while something else may hold it`);

  // Vue hands out proxies, which are not equal to the objects that went in.
  const borrows = stored.some((value) => some(value, (node) => isBorrowed(plan, node, value, cell)));
  const isObject = (node: Node | undefined): boolean => !isPrimitive(context, node);
  const compares = (node: Node): boolean =>
    node.type === 'BinaryExpression'
      ? /^[!=]=/.test(node.operator) && isObject(node.left) && isObject(node.right)
      : is.isCall(node) && /^(includes|indexOf)$/.test(is.keyName(node.callee) ?? '') && isObject(node.arguments[0]);
  if (borrows && some(plan.component.body, compares))
    throw new Stays('state', `objects in ${binding.name} may be compared by identity`);
}

function isBorrowed({ context }: Plan, node: Node, stored: Node, { values }: Cell): boolean {
  const isPart =
    node === stored ||
    /^(ArrayExpression|SpreadElement)$/.test(node.parent!.type) ||
    (node.parent!.type === 'ObjectProperty' && node.parent!.value === node);
  return (
    isPart &&
    (node.type === 'Identifier' || is.isMember(node)) &&
    !values.includes(node) &&
    !isPrimitive(context, node) &&
    !isScalarCell(context, node)
  );
}

function isScalarCell(context: Plan['context'], node: Node): boolean {
  const init = is.isMember(node) && node.object.type === 'Identifier' ? initOf(bindingOf(node.object)) : undefined;
  return cellCallName(init) === 'useVRef' && isOnlyOf(context, (init as is.Call).arguments[0], PRIMITIVE & ~NULLISH);
}

function lowerToState(plan: Plan, cell: Cell, fields: Field[]): void {
  const { context, accesses } = plan;
  const { binding, call, values, users } = cell;
  const { name } = binding;
  if (users.some((user) => vueCallName(user) === 'templateRef'))
    throw new Stays('binding', `the render reads the element in ${name}`);
  const updates = new Map(
    values.flatMap((value) => (updateAt(context, value) ? [[value, updateAt(context, value)!] as const] : [])),
  );
  const reads = values.filter((value) => !updates.has(value));
  const odd =
    reads.find(is.isWritten) ?? [...updates.values()].find(({ node }) => !isResultUnused(context, node))?.node;
  if (odd) throw new Stays('state', `${name} is assigned in a way that a setter cannot express`);
  checkContents(plan, cell, [...updates.values()], reads);

  const models = [...users, ...reads.map(({ parent }) => parent!)].filter(
    (user): user is t.CallExpression => vueCallName(user) === 'model',
  );
  const setter =
    updates.size || models.length
      ? plan.newName([...values, ...models], `set${capitalize(name)}`, `set${capitalize(name)}State`)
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
    if (is.isMember(read) && vueCallName(read.parent) !== 'model') plan.edit(read, () => replace(read, id(name)));
  }
  for (const update of updates.values()) {
    const { node, field, usesOld, operands } = update;
    const own = reads.filter((read) => operands().some((operand) => contains(operand, read)));
    const isUpdater = (usesOld || own.length > 0) && operands().every((operand) => canWait(context, operand, isCell));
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
  for (const model of models) fields.push(lowerField(plan, model, cell, setter!, [...updates.values()]));
  const isRead =
    users.length > 0 ||
    context.usesOf(binding).some((use) => plan.returned.has(use)) ||
    [...reads, call].some((node) => accesses.reads.get(node)?.length);
  plan.edit(binding.declaration, () => {
    replace(setupAround(call) ?? call, hookCall(plan, 'useState', cell));
    replace(binding.id, param`[${isRead || !setter ? name : ''}${setter ? `, ${setter}` : ''}]`);
  });
}

/** Runs after all code that renders has been checked, which shows the refs that it reads. Gives the bound fields. */
export function lowerState(plan: Plan): Field[] {
  const fields: Field[] = [];
  const variables = ['useVRef', 'useReactive'].flatMap((hook) => plan.variablesOf(hook, 'state'));
  for (const { call } of variables) {
    plan.keepComments(call, [...call.arguments, ...is.typeArgumentsOf(call)], 'state');
    const obstacle =
      call.arguments[0] &&
      (setupAround(call) ? plan.inertness.ofFirstValue(call.arguments[0]) : plan.inertness.ofCode(call.arguments[0]));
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
  for (const { binding, call } of variables) {
    if (rendered.has(binding.id)) lowerToState(plan, cellOf(plan, binding, call), fields);
    else lowerToRef(plan, cellOf(plan, binding, call, 'current'));
  }
  const uses = new Set<Node>(variables.flatMap(({ binding }) => plan.context.usesOf(binding)));
  const leftOver = (helper: string): boolean =>
    plan
      .callsOf(helper)
      .some(({ arguments: [target] }) => !uses.has(helper === 'model' && is.isMember(target) ? target.object : target));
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
