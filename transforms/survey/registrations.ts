// Finds `app.component('Name', Imported)` and `app.directive('name', imported)`.
import { isCall, isFunction, keyName, stringValue } from '../shared/ast/match';
import { closest, walk } from '../shared/ast/nodes';
import { parseModule, syntaxOf } from '../shared/parse';
import { importOf, type ImportedName } from '../shared/imports';
import { pascalCase } from '../shared/names';
import type { TextFile } from '../types';

export interface Registration {
  kind: 'component' | 'directive';
  /** In PascalCase. */
  name: string;
  /** Absent when the value is no plain import, or is registered under a condition. */
  value?: ImportedName;
}

export function registrationsIn(file: TextFile): Registration[] {
  if (!/\.(component|directive)\s*\(\s*['"`]/.test(file.source)) return [];
  const found: Registration[] = [];
  walk(parseModule(file.source, syntaxOf(file.path)).program, (node) => {
    if (!isCall(node) || node.arguments.length !== 2) return;
    const kind = keyName(node.callee);
    const name = stringValue(node.arguments[0]);
    if ((kind !== 'component' && kind !== 'directive') || name === undefined) return;
    const guard = closest(node, (outer) => isFunction(outer) || /^(If|Conditional|Logical|Switch)/.test(outer.type));
    const value = !guard || isFunction(guard) ? importOf(node.arguments[1]) : undefined;
    found.push({ kind, name: pascalCase(name), value });
  });
  return found;
}
