// One file on its way through the transforms: its tree, and what a transform may ask of it.
import type * as t from '@babel/types';
import { diagnose, type Diagnostic, type DiagnosticCode } from '../diagnostics';
import type { Survey } from '../survey';
import type { TextFile } from '../types';
import { clone } from './ast/edit';
import { NodeIndex } from './ast/node-index';
import { closest, contains, type Node, type NodeOf } from './ast/nodes';
import { parseModule, syntaxOf } from './parse';
import { bindingOf, isReference, lookup, type Binding, type Name } from './ast/scope';
import { ensureImport, pruneImports, RUNTIME } from './imports';
import { addTo } from './multimap';
import { printFile } from './print';
import { isStatementList } from './print/lists';
import { DEFAULT_STYLE, indentUnitOf, styleOf, type CodeStyle } from './print/style';

/** Where generated text came from, so that diagnostics point into the file that the user knows. */
export interface Origin {
  file: TextFile;
  offsetOf(generated: number): number;
}

interface UnitOptions {
  origin?: Origin;
  style?: CodeStyle;
  hasLines?: boolean;
}

export class Unit {
  readonly file: t.File;
  readonly program: t.Program;
  readonly typescript: boolean;
  readonly diagnostics: Diagnostic[] = [];
  readonly extraFiles: TextFile[] = [];
  /** Why a component stays on the runtime. */
  readonly runtimeReasons: string[] = [];
  /** Another file as this run leaves it, or as it is just before one transform. Absent under stock jscodeshift. */
  outcomeOf?: (path: string, before?: string) => TextFile | undefined;
  /** Where the result goes. A transform that brings JSX into a `.ts` file changes it. */
  path: string;
  readonly origin: Origin;
  readonly style: CodeStyle;
  readonly index: NodeIndex;

  constructor(
    readonly input: TextFile,
    readonly survey: Survey,
    options: UnitOptions = {},
  ) {
    const syntax = syntaxOf(input.path);
    this.file = parseModule(input.source, syntax, { hasLines: options.hasLines });
    this.program = this.file.program = Object.assign(clone(this.file.program), { typescript: syntax.typescript });
    this.index = new NodeIndex(this.program);
    this.program.sourceFile = this.path = input.path;
    this.typescript = syntax.typescript;
    this.origin = options.origin ?? { file: input, offsetOf: (offset) => offset };
    this.style = options.style ?? {
      ...DEFAULT_STYLE,
      ...styleOf([this.program]),
      indent: indentUnitOf(input.source) ?? DEFAULT_STYLE.indent,
    };
  }

  /** The nodes of a type as the tree is now, parents first. `test` spares a search, and may look only downwards. */
  find<Type extends Node['type']>(type: Type, test?: (node: NodeOf<Type>) => unknown): NodeOf<Type>[] {
    return this.index.ofType(type, test as (node: Node) => unknown) as NodeOf<Type>[];
  }

  /** False only if no identifier has this text. It costs no search. */
  mayHave(name: string): boolean {
    return this.index.mayHave(name);
  }

  /** Every identifier with this text, whatever it means. */
  named(name: string): Name[] {
    return this.index.named(name);
  }

  referencesTo({ name, id }: Binding): Name[] {
    const byDeclaration = this.index.untilEdited(`uses:${name}`, () => {
      const uses = new Map<Node | undefined, Name[]>();
      for (const node of this.named(name)) if (isReference(node)) addTo(uses, bindingOf(node)?.id, node);
      return uses;
    });
    return [...(byDeclaration.get(id) ?? [])];
  }

  /** The uses of a name that nothing in the file declares, such as a macro or `$emit`. */
  freeReferences(name: string): Name[] {
    return this.named(name).filter((node) => isReference(node) && !bindingOf(node));
  }

  /** A name that nothing in the file declares or reads: the first that is free, or else the last with a number. */
  freshName(...candidates: string[]): string {
    return this.freshNameIn(this.program, ...candidates);
  }

  /** For a variable of `scope`, which need not avoid the names of a neighbouring function. */
  freshNameIn(scope: Node, ...candidates: string[]): string {
    const isNear = (node: Node): boolean =>
      scope === this.program ||
      contains(scope, node) ||
      contains(bindingOf(node as t.Identifier)?.scope ?? node, scope);
    const isFree = (name: string): boolean =>
      !lookup(name, this.program, 'types') &&
      !this.named(name).some((node) => (isReference(node) || bindingOf(node)?.id === node) && isNear(node));
    let name = candidates.find(isFree);
    for (let count = 2; !name; count++) name = [`${candidates.at(-1)}${count}`].find(isFree);
    return name;
  }

  /** The local name of an export of the runtime, which is imported if need be. */
  runtime(name: string, options?: { type?: boolean }): string {
    return ensureImport(this, RUNTIME, name, options);
  }

  react(name: string, options?: { type?: boolean }): string {
    return ensureImport(this, 'react', name, options);
  }

  /** Records a diagnostic, and leaves a TODO above the statement. A TODO that is already there means it is known. */
  report(code: DiagnosticCode, message: string, node: Node): void {
    const note = `// TODO(vueshift): ${message.replace(/\s+/g, ' ')}`;
    if (this.input.source.includes(note)) return;
    const isPlaced = (candidate: Node): boolean => candidate.was?.from.text === this.input.source;
    const place = isPlaced(node) ? node : closest(node, isPlaced);
    this.diagnostics.push(diagnose(code, message, this.origin.file, this.origin.offsetOf(place?.was?.start ?? 0)));
    const isStatement = ({ parent }: Node): boolean => Boolean(parent && isStatementList(parent));
    // A statement that has been removed can no longer carry the note.
    const isHome = (item: Node): boolean =>
      isStatement(item) && (item.parent as t.BlockStatement).body.includes(item as t.Statement);
    const home = isHome(node) ? node : closest(node, isHome);
    if (home && !home.notes?.includes(note)) (home.notes ??= []).push(note);
    this.index.noteEdit();
  }

  print({ prune = true } = {}): string {
    if (prune) pruneImports(this);
    return printFile(this.file, this.style);
  }
}
