// How a file writes its code, so that new code can follow.
import { walk, type Node } from '../ast/nodes';

export interface CodeStyle {
  quote: "'" | '"';
  semicolons: boolean;
  indent: string;
}

export function indentUnitOf(text: string): string | undefined {
  const counts = new Map<string, number>();
  for (const [, outer, step] of text.matchAll(/^([ \t]*)\S.*[{[(>]\n(?=\1(\t| +)[^\s*])/gm)) {
    if (!outer.includes('\t') || step === '\t') counts.set(step, (counts.get(step) ?? 0) + 1);
  }
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
}

const SHOWS_SEMICOLONS = new Set([
  'ImportDeclaration',
  'VariableDeclaration',
  'ExpressionStatement',
  'ReturnStatement',
]);

/** What the code does not show is left out. */
export function styleOf(programs: Node[]): Partial<CodeStyle> {
  let doubleQuotes = 0;
  let semicolons = 0;
  const style: Partial<CodeStyle> = {};
  for (const program of programs) {
    walk(program, ({ type, was }) => {
      if (!was || type === 'JSXElement' || type === 'JSXFragment') return false;
      if (type === 'StringLiteral') {
        doubleQuotes += was.from.text[was.start] === '"' ? 1 : -1;
        style.quote = doubleQuotes > 0 ? '"' : "'";
      } else if (SHOWS_SEMICOLONS.has(type)) {
        semicolons += was.from.text[was.end - 1] === ';' ? 1 : -1;
        style.semicolons = semicolons > 0;
      }
      return true;
    });
  }
  return style;
}

export const DEFAULT_STYLE: CodeStyle = { quote: "'", semicolons: false, indent: '  ' };

/** Takes the other quote where that saves escapes. */
export function quoted(value: string, preferred: CodeStyle['quote']): string {
  const other = preferred === '"' ? "'" : '"';
  const quote = value.includes(preferred) && !value.includes(other) ? other : preferred;
  const body = JSON.stringify(value)
    .slice(1, -1)
    .replace(/[\u00a0\u2028\u2029\ufeff]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);
  return quote === '"'
    ? `"${body}"`
    : `'${body.replace(/\\.|'/g, (text) => (text === '\\"' ? '"' : text === "'" ? "\\'" : text))}'`;
}
