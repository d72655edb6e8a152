// The code that an analysis may look at: the file under way, and other files as this run leaves them.
import type * as t from '@babel/types';
import { isName, type Call } from '../../shared/ast/match';
import { walk, type Node } from '../../shared/ast/nodes';
import { parseModule, syntaxOf } from '../../shared/parse';
import { bindingOf, isReference, programOf, type Binding, type Name } from '../../shared/ast/scope';
import { importOf, type ImportedName } from '../../shared/imports';
import { Shapes } from '../../shared/shapes';
import type { Unit } from '../../shared/unit';
import type { Survey } from '../../survey';
import type { TextFile } from '../../types';
import { isBarrelFile, isInCycle } from './project';
import type { Trace } from './trace';
import type { Usage } from './usage';

export const COMPONENTS_TRANSFORM = 'plain-components';

const MAX_KEPT = 100;
const parsed = new Map<TextFile, t.Program>();
const namesByProgram = new WeakMap<Node, Map<string, Name[]>>();

function parse(file: TextFile, path: string): t.Program {
  if (!parsed.has(file)) {
    if (parsed.size >= MAX_KEPT) parsed.delete(parsed.keys().next().value!);
    parsed.set(file, Object.assign(parseModule(file.source, syntaxOf(file.path)).program, { sourceFile: path }));
  }
  return parsed.get(file)!;
}

function namesOf(program: Node): Map<string, Name[]> {
  if (!namesByProgram.has(program)) {
    const names = new Map<string, Name[]>();
    walk(
      program,
      (node) => void (isReference(node) && (names.get(node.name)?.push(node) ?? names.set(node.name, [node]))),
    );
    namesByProgram.set(program, names);
  }
  return namesByProgram.get(program)!;
}

/** Holds what it has worked out, so it must not outlive an edit of the tree. */
export class Context {
  readonly survey: Survey;
  readonly shapes: Shapes;
  readonly usages = new Map<string, Usage>();
  /** The calls, in other files, of a hook and of the functions that it returns. */
  readonly knownCalls = new Map<Node, Call[]>();
  /** By the first of their starts. */
  readonly traces = new Map<Node, { starts: Node[]; trace: Trace }>();
  private readonly uses = new Map<Node, Name[]>();

  /** Only the last transform may ask about callers, because it sees them as they are at the very end. */
  constructor(
    readonly unit: Unit,
    readonly seesCallers = false,
  ) {
    this.survey = unit.survey;
    this.shapes = new Shapes(unit.survey);
  }

  isOwn(node: Node): boolean {
    return programOf(node) === this.unit.program;
  }

  /** The path by which the survey knows the file of a node. */
  pathOf(node: Node): string {
    return this.isOwn(node) ? this.unit.origin.file.path : programOf(node).sourceFile!;
  }

  usesOf(binding: Binding): Name[] {
    if (!this.uses.has(binding.id)) {
      const program = programOf(binding.scope);
      const found =
        program === this.unit.program
          ? this.unit.referencesTo(binding)
          : (namesOf(program).get(binding.name) ?? []).filter((use) => bindingOf(use)?.id === binding.id);
      this.uses.set(binding.id, found);
    }
    return this.uses.get(binding.id)!;
  }

  /** An importer after this run, unless it stays a `.vue` file. In a cycle that would depend on the file that asks. */
  callerForm(path: string): t.Program | undefined {
    return isInCycle(path, this.survey) ? this.runtimeForm(path) : this.formBefore(path);
  }

  /** A file before its component is lowered, which depends on no caller and so may be asked of any file. */
  runtimeForm(path: string): t.Program | undefined {
    return this.formBefore(path, COMPONENTS_TRANSFORM);
  }

  /** The project's file whose default export a tag names. */
  fileOfTag(element: t.JSXElement): string | undefined {
    const imported = importOf(element.openingElement.name);
    return imported && this.fileOfExport(imported, this.pathOf(element));
  }

  private fileOfExport(imported: ImportedName, from: string): string | undefined {
    const path = this.resolve(imported.from, from);
    if (!path || !isBarrelFile(path, this.survey)) return imported.name === 'default' ? path : undefined;
    for (const item of isInCycle(path, this.survey) ? [] : (this.survey.module(path)?.body ?? [])) {
      if (item.type !== 'ExportNamedDeclaration') continue;
      const specifier = item.specifiers.find(({ exported }) => isName(exported, imported.name));
      if (specifier?.type !== 'ExportSpecifier') continue;
      const onward = item.source ? { from: item.source.value, name: specifier.local.name } : importOf(specifier.local);
      return onward && this.fileOfExport(onward, path);
    }
    return undefined;
  }

  /** Migrated code names a component as it will be, which may not be there yet. */
  resolve(specifier: string, from: string): string | undefined {
    const { survey } = this;
    const known = survey.resolve(specifier, from);
    if (known || !/^[.@~#/]|\//.test(specifier)) return known;
    return survey.resolve(`${specifier.replace(/(\.component)?(\.[jt]sx?)?$/, '')}.vue`, from);
  }

  formBefore(path: string, transform?: string): t.Program | undefined {
    const file = this.unit.outcomeOf?.(path, transform);
    try {
      return file && !file.path.endsWith('.vue') ? parse(file, path) : undefined;
    } catch {
      // That file is reported when its own turn comes.
      return undefined;
    }
  }
}
