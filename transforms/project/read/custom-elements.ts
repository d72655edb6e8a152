// `isCustomElement: (tag) => tag.startsWith('ion-')` → `^ion-`
import * as t from '@babel/types';
import type { ConfigFile } from '../source/ConfigFile';
import { definitionOf, evaluate, isString, returnedBy } from '../source/evaluate';

const escape = (text: string): string => text.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');

/** Gives nothing for a test that has no such form. */
export function customElementPattern(file: ConfigFile, predicate: t.Node): string | undefined {
  return patternOf(file, returnedBy(definitionOf(file, predicate)));
}

function patternOf(file: ConfigFile, test: t.Node | undefined): string | undefined {
  if (t.isLogicalExpression(test)) {
    const [left, right] = [patternOf(file, test.left), patternOf(file, test.right)];
    if (!left || !right) return undefined;
    return test.operator === '&&' ? `^(?=.*(?:${left}))(?=.*(?:${right}))` : `${left}|${right}`;
  }
  if (t.isUnaryExpression(test, { operator: '!' })) {
    const inner = patternOf(file, test.argument);
    return inner && `^(?!.*(?:${inner}))`;
  }
  if (t.isBinaryExpression(test) && /^===?$/.test(test.operator)) {
    const name = evaluate(file, test.right) ?? evaluate(file, test.left);
    return isString(name) ? `^${escape(name)}$` : undefined;
  }
  if (!t.isCallExpression(test) || !t.isMemberExpression(test.callee)) return undefined;
  const subject = evaluate(file, test.callee.object);
  const argument = evaluate(file, test.arguments[0]);
  if (subject instanceof RegExp) return subject.source;
  if (Array.isArray(subject)) return subject.every(isString) ? `^(?:${subject.map(escape).join('|')})$` : undefined;
  if (argument instanceof RegExp) return argument.source;
  if (!isString(argument)) return undefined;
  const text = escape(argument);
  return { startsWith: `^${text}`, endsWith: `${text}$`, includes: text }[file.textOf(test.callee.property)];
}
