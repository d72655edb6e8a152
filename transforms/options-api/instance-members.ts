// The `$` members that have a plainer form where it is known what they are asked for.
//   this.$refs.field   this.$data.count   this.$watch('count', log)   →   fieldRef.value   count.value   watch(() => count.value, log)
import type * as t from '@babel/types';
import { camelize } from '@vue/shared';
import { expr, id, statement, str } from '../shared/ast/build';
import { replace, set } from '../shared/ast/edit';
import { isCallee, isFunction, keyName, memberOn, stringValue } from '../shared/ast/match';
import { closest, contains, type Node } from '../shared/ast/nodes';
import { vueCalls } from '../shared/imports';
import { attribute, attributeName, attributeValue, isNative } from '../shared/jsx';
import type { Conversion } from './conversion';
import { asFunction, HOOKS, isVueOption, NeedsRuntime, valueOf } from './options';
import { isAssigned, type Use } from './uses';

const accessesOf = (uses: Use[], name: string): Use[] => uses.filter(({ names }) => names.includes(name));

const fieldRead = ({ node, isAccess }: Use): string | undefined => (isAccess ? keyName(memberOn(node)) : undefined);

/** Whether `$data` is needed as one object. Reads of one field become reads of the member. */
export function planData(conversion: Conversion, uses: Use[], names: string[]): boolean {
  const whole = accessesOf(uses, '$data').filter((use) => {
    const name = fieldRead(use);
    if (name === undefined || !names.includes(name)) return true;
    Object.assign(use, { names: [name], edit: () => replace(memberOn(use.node)!, conversion.read(name)) });
    return false;
  });
  if (whole.length && conversion.hasMixins) conversion.escapes = true;
  return whole.length > 0;
}

/** Turns calls of `$options.data` into calls of a function, and says whether there are any. */
export function planOptions(conversion: Conversion, uses: Use[], initialData: () => string): boolean {
  let resets = false;
  for (const use of accessesOf(uses, '$options')) {
    const name = fieldRead(use);
    const isGone = name === undefined || (isVueOption(name) && name !== 'components');
    if (!isGone) continue;
    const access = name === 'data' && !conversion.hasMixins && conversion.options.fn('data') && memberOn(use.node);
    const callee = access && (/^(call|apply)$/.test(keyName(memberOn(access)) ?? '') ? memberOn(access)! : access);
    if (!callee || !isCallee(callee)) throw new NeedsRuntime('code reads `$options` as a whole');
    resets = true;
    use.edit = () => replace(callee.parent!, expr`${initialData()}()`);
  }
  return resets;
}

export function planWatchCalls(conversion: Conversion, uses: Use[]): void {
  const hooks = ['created', ...Object.keys(HOOKS)].map((name) => conversion.options.fn(name));
  for (const use of accessesOf(uses, '$watch')) {
    const call = use.isAccess && isCallee(use.node) ? (use.node.parent as t.CallExpression) : undefined;
    const path = stringValue(call?.arguments[0]);
    if (!call || (path === undefined && asFunction(call.arguments[0])?.params.length !== 0)) {
      conversion.escapes = true;
      continue;
    }
    if (path !== undefined) use.names = [path.split('.')[0]];
    use.isAccess = false;
    // Elsewhere no instance is current, and the watcher would outlive the component.
    const isInHook = hooks.some((hook) => hook && !hook.async && closest(call, isFunction) === hook);
    use.edit = () => {
      if (path !== undefined) replace(call.arguments[0], expr`() => ${conversion.readPath(path)}`);
      replace(use.node, isInHook ? id(conversion.helper('watch')) : conversion.read('$watch'));
    };
  }
}

export function refAttributesIn({ unit, root }: Pick<Conversion, 'unit' | 'root'>): t.JSXAttribute[] {
  return unit
    .find('JSXAttribute')
    .filter((item) => /^(v-bind:)?ref$/.test(attributeName(item)) && contains(root, item));
}

export const refNameOf = (written: t.JSXAttribute): string | undefined => stringValue(attributeValue(written));

export const isInSlotContent = (written: t.JSXAttribute): boolean =>
  Boolean(closest(written.parent!.parent!, (node) => node.type === 'JSXElement' && !isNative(node)));

/** `rawSetup` gives the object that holds what `setup` returned out of sight. */
export function planRefs(conversion: Conversion, uses: Use[], rawSetup: (() => string) | undefined): void {
  const { unit, options, members } = conversion;
  const attributes = refAttributesIn(conversion);
  const names = attributes.map(refNameOf);
  const reads = accessesOf(uses, '$refs');
  // `$refs` is not reactive, which shows where a render or a computed value reads it.
  const tracked = [conversion.root, options.fn('render'), ...options.tables.computed.map(valueOf)];
  const isPlain = (use: Use): boolean =>
    fieldRead(use) !== undefined &&
    names.includes(fieldRead(use)) &&
    !isAssigned(memberOn(use.node)!) &&
    !tracked.includes(closest(use.node, isFunction));
  const isShared = conversion.escapes || conversion.hasMixins || conversion.project.reached.includes('$refs');
  const hasVariables = !isShared && !names.includes(undefined) && reads.every(isPlain);
  const claimed = vueCalls(unit, 'useTemplateRef').map((call) => stringValue(call.arguments[0]));

  for (const name of new Set(names)) {
    if (name === undefined || claimed.includes(name)) continue;
    const own = attributes.filter((written) => refNameOf(written) === name);
    const ownReads = reads.filter((use) => fieldRead(use) === name);
    const returned = members.get(name)?.kind === 'setup' ? members.get(name) : undefined;
    const clashes = [...members.values()].some(({ kind, variable }) => variable === name && kind !== 'setup');
    const bind = (value: () => Node): void => {
      conversion.steps.push(() => own.forEach((written) => replace(written, attribute('v-bind:ref', value()))));
    };
    if (returned?.variable === name) continue;
    if (returned && !ownReads.length) bind(returned.shown!);
    else if (rawSetup && !members.has(name) && !reads.length) bind(() => expr`${rawSetup()}[${str(name)}]`);
    else if (hasVariables && ownReads.length) {
      const variable = conversion.unique(
        `${camelize(name)
          .replace(/[^\w$]|^\d/g, '_')
          .replace(/Ref$/, '')}Ref`,
      );
      for (const use of ownReads) use.edit = () => replace(memberOn(use.node)!, expr`${variable}.value`);
      conversion.steps.push(() => {
        for (const written of own) set(written, 'value', str(variable));
        conversion.add(
          'context',
          statement`const ${variable} = ${unit.runtime('shallowRef')}${unit.typescript ? '<any>' : ''}()`,
        );
      });
    } else if (clashes || (isShared && !reads.length && own.some(isInSlotContent))) {
      // Says whose name it is, or a variable or an inner component would take it.
      conversion.steps.push(() =>
        conversion.add('context', statement`${unit.runtime('useTemplateRef')}(${str(name)})`),
      );
    }
  }
}

/** A name that is assigned but never declared is a plain variable, unless others can see the instance. */
export function planFields(conversion: Conversion, uses: Use[], isShown: (name: string) => boolean): void {
  for (const name of conversion.written) {
    const isGlobal = name.startsWith('$') || conversion.project.globals.includes(name);
    const isDeleted = accessesOf(uses, name).some(
      ({ node }) => node.parent?.type === 'UnaryExpression' && isAssigned(node),
    );
    if (conversion.members.has(name) || isGlobal || isDeleted || isShown(name)) continue;
    const variable = conversion.variableFor(name, 'value');
    conversion.declare(name, { kind: 'field', variable, read: () => id(variable) });
    conversion.add('context', statement`let ${variable}`);
  }
}
