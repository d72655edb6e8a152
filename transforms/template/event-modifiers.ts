// A listener's modifiers, as the checks and calls that a person would write.
//   .enter.prevent   →   if (event.key === 'Enter') { event.preventDefault(); … }
import { expr, statement, str } from '../shared/ast/build';
import type { Node } from '../shared/ast/nodes';
import { pascalCase } from '../shared/names';
import type { Unit } from '../shared/unit';

const SYSTEM_KEYS = ['ctrl', 'shift', 'alt', 'meta'];
const BUTTONS = ['left', 'middle', 'right'];
export const LISTENER_OPTIONS = ['capture', 'once', 'passive'];
const ACTIONS: Record<string, string> = { stop: 'stopPropagation', prevent: 'preventDefault' };
const KEYS: Record<string, string[]> = {
  esc: ['Escape'],
  space: [' '],
  up: ['ArrowUp'],
  down: ['ArrowDown'],
  left: ['ArrowLeft'],
  right: ['ArrowRight'],
  delete: ['Delete', 'Backspace'],
};

/** `.right` and `.middle` on a click listen to the events that those buttons really fire. */
export function eventFor(name: string, modifiers: string[]): string {
  if (name.toLowerCase() !== 'click') return name;
  return modifiers.includes('right') ? 'contextmenu' : modifiers.includes('middle') ? 'mouseup' : name;
}

const anyOf = (tests: Node[]): Node => tests.reduce((all, test) => expr`${all} || ${test}`);

function testsFor(modifier: string, modifiers: string[], event: string): Node[] {
  if (modifier === 'self') return [expr`${event}.target === ${event}.currentTarget`];
  if (modifier === 'exact')
    return SYSTEM_KEYS.filter((key) => !modifiers.includes(key)).map((key) => expr`!${event}.${key}Key`);
  return [
    SYSTEM_KEYS.includes(modifier)
      ? expr`${event}.${modifier}Key`
      : expr`${event}.button === ${String(BUTTONS.indexOf(modifier))}`,
  ];
}

function sortModifiers(eventName: string, modifiers: string[]): { keys: string[]; guards: string[] } {
  const isKeyboard = /^key(down|up|press)$/i.test(eventName);
  const guards = modifiers.filter(
    (name) =>
      [...SYSTEM_KEYS, 'self', 'exact'].includes(name) ||
      (BUTTONS.includes(name) && (!isKeyboard || name === 'middle')),
  );
  const others = [...guards, ...Object.keys(ACTIONS), ...LISTENER_OPTIONS, 'native'];
  return { guards, keys: isKeyboard ? modifiers.filter((name) => !others.includes(name)) : [] };
}

/** For a handler whose parameters are not known, where a call with the event might not type-check. */
export function withRuntimeModifiers(unit: Unit, handler: Node, eventName: string, modifiers: string[]): Node {
  const { keys, guards } = sortModifiers(eventName, modifiers);
  const steps = modifiers.filter((name) => guards.includes(name) || ACTIONS[name]);
  const inner = steps.length ? expr`${unit.runtime('withModifiers')}(${handler}, [${steps.map(str)}])` : handler;
  return keys.length ? expr`${unit.runtime('withKeys')}(${inner}, [${keys.map(str)}])` : inner;
}

/** Keys are checked first, and the rest in the order written, as in Vue. */
export function guarded(body: Node[], eventName: string, modifiers: string[], event: string): Node[] {
  const { keys, guards } = sortModifiers(eventName, modifiers);
  const keyTests = keys.flatMap((key) =>
    /^[a-z]$/.test(key)
      ? [expr`${event}.key.toLowerCase() === ${str(key)}`]
      : (KEYS[key] ?? [pascalCase(key)]).map((name) => expr`${event}.key === ${str(name)}`),
  );

  let statements = body;
  let tests: Node[] = [];
  const applyTests = (): void => {
    if (!tests.length || !statements.length) return;
    const test = tests.reduce((all, next) => expr`${all} && ${next}`);
    const isShort = statements.length === 1 && statements[0].type === 'ExpressionStatement';
    statements = [isShort ? statement`if (${test}) ${statements[0]}` : statement`if (${test}) {${statements}}`];
    tests = [];
  };
  for (const modifier of modifiers.toReversed()) {
    if (guards.includes(modifier)) tests.unshift(...testsFor(modifier, modifiers, event));
    else if (ACTIONS[modifier]) {
      applyTests();
      tests = [];
      statements = [statement`${event}.${ACTIONS[modifier]}()`, ...statements];
    }
  }
  if (keyTests.length) tests.unshift(anyOf(keyTests));
  applyTests();
  return statements;
}
