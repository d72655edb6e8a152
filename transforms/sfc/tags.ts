// What a template's tag stands for.
import type { ElementNode } from '@vue/compiler-dom';
import { camelize } from '@vue/shared';
import { isIdentifierName } from '../shared/ast/build';
import { keyName, propertyValue } from '../shared/ast/match';
import type { Node } from '../shared/ast/nodes';
import { lookup, type Binding } from '../shared/ast/scope';
import { importOfBinding } from '../shared/imports';
import { writtenOptionsOf } from '../shared/declared';
import { pascalCase, toComponentName } from '../shared/names';
import { follow } from '../shared/shapes/declarations';
import type { Survey } from '../survey';
import type { Scripts } from './scripts';
import { isComponentTag, staticAttribute } from './template-nodes';

export interface Tag {
  jsx: string;
  /** The variable that holds the component, where JSX cannot name it as a tag. */
  is?: string;
  /** The component's file, if it is one of the project's. */
  path?: string;
  isBuiltIn?: boolean;
}

const BUILT_IN = /^(Transition|TransitionGroup|KeepAlive|Teleport|Suspense)$/;
const OF_ROUTER = /^Router(Link|View)$/;

export class Tags {
  /** The components to look up at run time: Vue's name for each variable. */
  readonly unresolved = new Map<string, string>();
  isRecursive = false;

  constructor(
    private readonly scripts: Scripts,
    private readonly path: string,
    private readonly survey: Survey,
  ) {}

  of(element: ElementNode): Tag {
    const written = staticAttribute(element, 'is')?.match(/^vue:(.+)/)?.[1] ?? element.tag;
    if (!isComponentTag(element)) return { jsx: written };
    const name = pascalCase(written);
    if (name === 'Component') return { jsx: 'component' };
    if (BUILT_IN.test(name)) return { jsx: name, isBuiltIn: true };

    const [head, ...members] = written.split('.');
    const binding = this.bindingFor(head);
    if (binding) {
      const code = [binding.name, ...members].join('.');
      const path = members.length ? undefined : this.pathOf(binding);
      return /^[^a-z]|\./.test(code) ? { jsx: code, path } : { jsx: 'component', is: code, path };
    }
    if (OF_ROUTER.test(name)) return { jsx: name };
    const prop = [camelize(head), pascalCase(head)].find(
      (candidate) => this.scripts.setup && this.scripts.declared.props.has(candidate),
    );
    if (prop) return { jsx: 'component', is: [prop, ...members].join('.') };
    if (name === pascalCase(this.scripts.vueName)) {
      this.isRecursive = true;
      return { jsx: this.scripts.name, path: this.path };
    }
    let local = toComponentName(written);
    while (this.scripts.uses(local) || local === this.scripts.name) local += 'Tag';
    if (!this.unresolved.has(local)) this.unresolved.set(local, written);
    const global = this.survey.globalImport('component', name);
    const automatic = this.survey.setup.autoComponents[name];
    return {
      jsx: local,
      path: global
        ? this.survey.resolve(global.from, global.importer)
        : automatic && this.survey.resolve(automatic.from, ''),
    };
  }

  private bindingFor(tag: string): Binding | undefined {
    const { setup, script } = this.scripts;
    const spellings = [tag, camelize(tag), pascalCase(tag)];
    const registry = propertyValue(script && writtenOptionsOf(script.program), 'components');
    const entries = registry?.type === 'ObjectExpression' ? registry.properties : [];
    const entry = entries.find((item) => spellings.includes(keyName(item) ?? ''));
    const registered: Node | undefined = entry?.type === 'ObjectProperty' ? entry.value : undefined;
    if (registered?.type === 'Identifier') return lookup(registered.name, registered);
    const found = (setup ? spellings : [])
      .filter(isIdentifierName)
      .map((name) => lookup(name, setup!.program) ?? (script && lookup(name, script.program)))
      .filter(
        (binding) => binding && (binding.declaration.parent as { importKind?: string }).importKind !== 'type',
      ) as Binding[];
    // As in Vue, `<user-card>` means the import `UserCard` before it means a variable `userCard`.
    return found.find(({ kind }) => kind === 'import') ?? found[0];
  }

  private pathOf(binding: Binding): string | undefined {
    const imported = importOfBinding(binding);
    const path = imported && this.survey.resolve(imported.from, this.path);
    if (!path || path.endsWith('.vue')) return imported?.name === 'default' ? path : undefined;
    const declared = follow(binding, 'values', this.survey);
    return 'external' in declared && declared.external.name === 'default'
      ? this.survey.resolve(declared.external.from, path)
      : undefined;
  }
}
