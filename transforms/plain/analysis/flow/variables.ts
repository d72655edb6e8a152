// The values that a prop or a variable is given: by its declaration, by callers, and by assignments.
import type * as t from '@babel/types';
import * as is from '../../../shared/ast/match';
import type { Node } from '../../../shared/ast/nodes';
import { closest } from '../../../shared/ast/nodes';
import { bindingOf } from '../../../shared/ast/scope';
import { importOf, vueCallName } from '../../../shared/imports';
import { follow } from '../../../shared/shapes/declarations';
import { isOnly, Kind, NULLISH, PRIMITIVE } from '../../../shared/shapes/shape';
import { globalName } from '../builtins';
import { kindsOfIcon } from '../kits';
import { writtenByModel } from '../model-values';
import { bindingOfFunction, initOf, isRefCall, propEntriesOf, subjectOf } from '../subject';
import { trace } from '../trace';
import { valuesPassedAs } from '../usage';
import { ANY, CALL, Flow, ITEM, MAX_DEPTH, type Path } from './index';
import { ofParameter } from './calls';

export function ofProp(flow: Flow, name: string, read: Node, path: Path): void {
  const entries = propEntriesOf(subjectOf(read)!);
  const values = entries && valuesPassedAs(flow.context, name, read);
  if (!values || name === 'children') return flow.add(ANY);
  const { fallback, isFactory, isBoolean } = entries.get(name) ?? {};
  for (const value of values) {
    const kinds = path.length || !fallback ? ANY : flow.apart(value, flow.onlyTruthy);
    if (kinds === ANY) flow.of(value, path);
    else flow.add(kinds & ~Kind.undefined);
  }
  if (isBoolean) flow.ofScalar(Kind.boolean, path);
  if (fallback) flow.of(fallback, isFactory ? [CALL, ...path] : path);
}

export function ofName(flow: Flow, node: t.Identifier, path: Path): void {
  const local = bindingOf(node);
  if (!local) return flow.ofScalar(node.name === 'undefined' ? Kind.undefined : ANY, path);
  const declared = follow(local, 'values', flow.context.survey);
  if ('value' in declared) return flow.of(declared.value, path);
  if ('external' in declared) return flow.ofScalar(kindsOfIcon(declared.external) ?? ANY, path);
  const { binding } = declared;
  if (binding.kind === 'function') return flow.of(binding.declaration, path);
  if (!/^(const|let|param)$/.test(binding.kind)) return flow.add(ANY);
  const init = initOf(binding);
  const uses = flow.context.usesOf(binding);
  if (isRefCall(init))
    return path[0] === 'value' ? ofRef(flow, init, uses, path.slice(1)) : flow.add(path.length ? ANY : Kind.ref);
  ofPattern(flow, binding.id, path);
  ofWrites(flow, uses, path);
}

/** The callers of a hook are known only once it is clear that they just read its refs. */
const isReturnedByHook = ({ context }: Flow, use: Node): boolean =>
  closest(use, ({ type }) => type.endsWith('Statement'))?.type === 'ReturnStatement' &&
  /^use[A-Z]/.test(bindingOfFunction(closest(use, is.isFunction)!)?.name ?? '') &&
  context.knownCalls.has(closest(use, is.isFunction)!);

function ofRef(flow: Flow, call: is.Call, uses: Node[], path: Path): void {
  flow.of(call.arguments[0], path);
  ofWrites(
    flow,
    uses.flatMap((use) => is.memberOn(use) ?? []),
    path,
  );
  for (const use of uses.filter((one) => !is.memberOn(one))) {
    const { parent } = use;
    if (vueCallName(parent) === 'model') ofModel(flow, parent as is.Call, path);
    else if (vueCallName(parent) !== 'useWatch' && !isReturnedByHook(flow, use)) flow.add(ANY);
  }
}

export function ofModel(flow: Flow, call: is.Call, path: Path): void {
  const written = writtenByModel(call);
  if (written === undefined) flow.add(ANY);
  else if (typeof written === 'number') flow.ofScalar(written, path);
  else if (Array.isArray(written)) for (const value of written) flow.of(value, path);
  else flow.ofList(path, (rest) => flow.of(written.item, rest));
}

/** Assignments to a place, and edits of the object that it holds. */
function ofWrites(flow: Flow, places: Node[], path: Path): void {
  for (const place of places.filter(is.isWritten)) ofAssigned(flow, place, path);
  if (!path.length) return;
  const [step, ...rest] = path;
  for (const edited of trace(flow.context, places).edits) {
    const access = is.memberOn(edited);
    const name = is.keyName(access);
    const isDirect = places.includes(is.withoutCasts(edited));
    const [, fields, more] =
      globalName((edited.parent as is.Call).callee ?? edited.parent) === 'Object.assign'
        ? (edited.parent as is.Call).arguments
        : [];
    if (
      !access &&
      isDirect &&
      !more &&
      step !== ITEM &&
      fields?.type === 'ObjectExpression' &&
      fields.properties.every(is.keyName)
    ) {
      if (is.findProperty(fields, step)) flow.of(fields, path);
    } else if (!access) {
      const key =
        vueCallName(edited.parent) === 'model' ? is.stringValue((edited.parent as is.Call).arguments[1]) : undefined;
      if (key === undefined) flow.add(ANY);
      else
        path.forEach((candidate, index) => {
          const isMet =
            candidate === key || (candidate === ITEM && (isDirect || /^\d/.test(key) || index === path.length - 1));
          if (isMet && (index === 0 || !isDirect)) ofModel(flow, edited.parent as is.Call, path.slice(index + 1));
        });
    } else if (!is.isCallee(access)) {
      // The edit is somewhere along the path, or beside it.
      path.forEach((candidate, index) => {
        if (
          (index === 0 || !isDirect) &&
          (name === undefined ||
            name === candidate ||
            (candidate === ITEM && (isDirect || /^\d/.test(name) || index === path.length - 1)))
        )
          ofAssigned(flow, access, path.slice(index + 1));
      });
    } else if (!/^(pop|shift|sort|reverse)$/.test(name!)) {
      const added = (access.parent as is.Call).arguments.slice(name === 'splice' ? 2 : 0);
      if (!/^(push|unshift|splice)$/.test(name!) || (!isDirect && added.length)) flow.add(ANY);
      else if (step === ITEM)
        for (const item of added)
          flow.of(item.type === 'SpreadElement' ? item.argument : item, item.type === 'SpreadElement' ? path : rest);
    }
  }
}

export function ofAssigned(flow: Flow, target: Node, path: Path): void {
  const write = is.withCasts(target).parent!;
  if (write.type === 'UpdateExpression') return flow.ofScalar(Kind.number, path);
  if (write.type !== 'AssignmentExpression')
    return flow.ofScalar(write.type === 'UnaryExpression' ? Kind.undefined : ANY, path);
  if (/^(\?\?|\|\||&&)?=$/.test(write.operator)) return flow.of(write.right, path);
  const added = write.operator === '+=' ? flow.apart(write.right) : Kind.number;
  flow.ofScalar(added === Kind.string || added === Kind.number ? added : Kind.string | Kind.number, path);
}

export function ofPattern(flow: Flow, pattern: Node, path: Path): void {
  const parent = pattern.parent!;
  if (parent.type === 'VariableDeclarator') {
    const loop = parent.parent!.parent!;
    if (loop.type === 'ForOfStatement' && loop.left === parent.parent) return flow.of(loop.right, [ITEM, ...path]);
    return loop.type === 'ForInStatement' ? flow.ofScalar(Kind.string, path) : flow.of(parent.init, path);
  }
  if (parent.type === 'AssignmentPattern') {
    flow.of(parent.right, path);
    if (path.length || flow.depth > MAX_DEPTH) return ofPattern(flow, parent, path);
    // The default takes the place of undefined.
    const given = new Flow(flow.context, false, flow.depth + 1);
    ofPattern(given, parent, []);
    return flow.add(given.kinds & ~Kind.undefined);
  }
  if (parent.type === 'ObjectProperty' && is.keyName(parent))
    return ofPattern(flow, parent.parent!, [is.keyName(parent)!, ...path]);
  const loop = parent.type === 'ArrayPattern' && is.isFunction(parent.parent) ? parent.parent.parent : undefined;
  const list = is.isCall(loop) && is.keyName(loop.callee) === 'map' ? (loop.callee as is.Member).object : undefined;
  if (is.isCall(list) && globalName(list.callee) === 'Object.entries')
    return (parent as t.ArrayPattern).elements[0] === pattern
      ? flow.ofScalar(Kind.string, path)
      : flow.of(list.arguments[0], [ITEM, ...path]);
  if (parent.type === 'ArrayPattern' && parent.elements[0] === pattern) return ofState(flow, parent, path);
  if (is.isFunction(parent)) return ofParameter(flow, parent, parent.params.indexOf(pattern as t.Identifier), path);
  flow.add(ANY);
}

/** A caller's `useState`. */
export function ofState(flow: Flow, pattern: t.ArrayPattern, path: Path): void {
  const call = (pattern.parent as t.VariableDeclarator).init;
  if (!is.isCall(call) || importOf(call.callee)?.name !== 'useState') return flow.add(ANY);
  const [type] = is.typeArgumentsOf(call);
  const typed =
    flow.context.shapes.isTyped(call) &&
    (type ? flow.context.shapes.ofType(type) : flow.context.shapes.of(call.arguments[0]));
  if (typed && isOnly(typed, PRIMITIVE) && typed.kinds & ~NULLISH) return flow.ofScalar(typed.kinds, path);
  const setter = pattern.elements[1] as t.Identifier | undefined;
  const calls = (setter ? flow.context.usesOf(bindingOf(setter)!) : []).map((use) =>
    is.isCallee(use) ? (use.parent as is.Call) : undefined,
  );
  for (const next of [call, ...calls]) {
    if (!next) flow.add(ANY);
    else flow.of(next.arguments[0], is.isFunction(next.arguments[0]) ? [CALL, ...path] : path);
  }
}
