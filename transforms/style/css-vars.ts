// `color: v-bind('theme.ink')` → `color: var(--theme-ink-1a2b3c4d)`, which the component then sets.
export interface CssVar {
  /** With its two dashes. */
  name: string;
  expression: string;
  /** Where the first `v-bind(` with this expression stands in the component's file. */
  offset: number;
}

const STRING = /"(?:[^"\\\n]|\\[^])*"|'(?:[^'\\\n]|\\[^])*'/.source;
/** Comments, strings and bare URLs are matched only to be stepped over. */
const BINDING_OR_TEXT = new RegExp(
  `/\\*[^]*?\\*/|//.*|${STRING}|url\\((?!\\s*(?:['"]|v-bind))[^)]*|(v-bind\\s*\\()`,
  'g',
);
const BRACKET_OR_STRING = new RegExp(`[()]|${STRING}`, 'g');

/** The variables of one component. Its hash ends each name, as custom properties are inherited by other components. */
export class CssVars {
  readonly all: CssVar[] = [];

  constructor(private readonly hash: string) {}

  replace(css: string, blockOffset: number): string {
    if (!css.includes('v-bind')) return css;
    let result = '';
    let copied = 0;
    for (const match of css.matchAll(BINDING_OR_TEXT)) {
      if (!match[1] || match.index < copied) continue;
      const start = match.index + match[1].length;
      const end = closingBracket(css, start);
      if (end === undefined) continue;
      const name = this.nameFor(unquote(css.slice(start, end).trim()), blockOffset + match.index);
      result += `${css.slice(copied, match.index)}var(${name})`;
      copied = end + 1;
    }
    return result + css.slice(copied);
  }

  private nameFor(expression: string, offset: number): string {
    const known = this.all.find((variable) => variable.expression === expression);
    if (known) return known.name;
    const words = expression.match(/[a-z][a-z\d]*/gi)?.filter((word) => word !== 'props' && word !== 'value') ?? [];
    const stem = `--${words.slice(0, 3).join('-') || 'value'}`;
    let name = `${stem}-${this.hash}`;
    for (let count = 2; this.all.some((variable) => variable.name === name); count++) {
      name = `${stem}-${count}-${this.hash}`;
    }
    this.all.push({ name, expression, offset });
    return name;
  }
}

function closingBracket(css: string, start: number): number | undefined {
  let depth = 0;
  for (const { 0: token, index } of css.slice(start).matchAll(BRACKET_OR_STRING)) {
    if (token === '(') depth++;
    else if (token === ')' && depth-- === 0) return start + index;
  }
  return undefined;
}

const unquote = (text: string): string => (/^(['"])[^]*\1$/.test(text) ? text.slice(1, -1) : text);
