// A configuration file, in JavaScript, TypeScript or JSON with comments, that is edited without being reprinted.
import { parse, parseExpression, type ParserPlugin } from '@babel/parser';
import * as t from '@babel/types';

export interface Visit {
  node: t.Node;
  /** Nearest first. */
  ancestors: t.Node[];
}

const JSON_FILE = /\.jsonc?$|(^|\/)\.\w+rc$/;

function parseSource(path: string, text: string): t.Node {
  if (JSON_FILE.test(path)) return parseExpression(text);
  const plugins: ParserPlugin[] = ['decorators-legacy'];
  if (/\.[cm]?tsx?$/.test(path)) plugins.push(['typescript', { dts: path.endsWith('.d.ts') }]);
  if (!/\.[cm]?ts$/.test(path)) plugins.push('jsx');
  return parse(text, { sourceType: 'unambiguous', errorRecovery: true, plugins }).program;
}

/** Every edit parses the text again, so nodes found before an edit must not be used after it. */
export class ConfigFile {
  root: t.Node;

  private constructor(
    readonly path: string,
    public text: string,
  ) {
    this.root = parseSource(path, text);
  }

  /** Gives nothing for a file that is missing or does not parse. */
  static open(path: string, text: string | undefined): ConfigFile | undefined {
    try {
      return text === undefined ? undefined : new ConfigFile(path, text);
    } catch {
      return undefined;
    }
  }

  get isJson(): boolean {
    return JSON_FILE.test(this.path);
  }

  get statements(): t.Statement[] {
    return t.isProgram(this.root) ? this.root.body : [];
  }

  get indentUnit(): string {
    return /^(\t| {2,4})(?=[^\s*])/m.exec(this.text)?.[1] ?? '  ';
  }

  get semicolon(): string {
    return this.statements.some((statement) => this.text[statement.end! - 1] === ';') ? ';' : '';
  }

  quote(value: string): string {
    const sample = this.find(t.isStringLiteral)[0];
    const escaped = JSON.stringify(value);
    if (this.isJson || (sample && this.text[sample.start!] === '"')) return escaped;
    return `'${escaped.slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")}'`;
  }

  textOf(node: t.Node): string {
    return this.text.slice(node.start!, node.end!);
  }

  indentAt(node: t.Node): string {
    return /^[ \t]*/.exec(this.text.slice(this.text.lastIndexOf('\n', node.start! - 1) + 1))![0];
  }

  visits(): Visit[] {
    const visits: Visit[] = [];
    t.traverse(this.root, (node, path) => visits.push({ node, ancestors: path.map((step) => step.node).reverse() }));
    return visits;
  }

  find<Found extends t.Node>(test: (node: t.Node) => node is Found): Found[] {
    const found: Found[] = [];
    t.traverseFast(this.root, (node) => void (test(node) && found.push(node)));
    return found;
  }

  /** Visits every node, and starts over after each edit. An edit must not invite itself again. */
  rewrite(visitor: (visit: Visit) => void): void {
    for (let before; before !== this.text;) {
      before = this.text;
      for (const visit of this.visits()) {
        visitor(visit);
        if (this.text !== before) break;
      }
    }
  }

  splice(start: number, end: number, text: string): void {
    const edited = this.text.slice(0, start) + text + this.text.slice(end);
    if (edited === this.text) return;
    this.root = parseSource(this.path, edited);
    this.text = edited;
  }

  replace(node: t.Node, text: string): void {
    this.splice(node.start!, node.end!, text.replaceAll('\n', `\n${this.indentAt(node)}`));
  }
}
