// What lowering leaves behind that nobody would have written.
import { expr, property, statement } from '../shared/ast/build';
import { replace } from '../shared/ast/edit';
import { isCall, isName, keyName } from '../shared/ast/match';
import { originalText } from '../shared/ast/nodes';
import { attributeName, elementOf, isNative } from '../shared/jsx';
import type { Unit } from '../shared/unit';
import { isListenerName } from './analysis/subject';

/** `{ count: count.value }` has become `{ count: count }`. */
export function shortenProperties(unit: Unit): void {
  const doubled = unit
    .find('ObjectProperty')
    .filter((entry) => entry.was && !entry.value.was && isName(entry.value, keyName(entry) ?? ''));
  for (const entry of doubled) replace(entry, property(keyName(entry)!, entry.value));
}

export function tidyFunctions(unit: Unit): void {
  for (const fn of unit.find('ArrowFunctionExpression').toReversed()) {
    const { body, params } = fn;
    const written = fn.parent!.parent!;
    const last = body.type === 'BlockStatement' ? body.body.at(-1) : undefined;
    // The promise was returned for Vue's error handlers.
    if (
      last?.type === 'ReturnStatement' &&
      isCall(last.argument) &&
      isListenerName(attributeName(written)) &&
      isNative(elementOf(written))
    )
      replace(last, statement`${last.argument}`);
    // These parentheses were those of an assignment.
    const isWrapped =
      isCall(body) &&
      body.was?.from.isSnippet &&
      !fn.was?.from.isSnippet &&
      /^\([^()]*\) => \([^/]*\)$/.test(originalText(fn));
    if (isWrapped && !fn.async) replace(fn, expr`(${params}) => ${body}`);
  }
}
