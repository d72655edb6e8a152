// The state of one component's way from options to statements: its members, its names, and the new code.
import type * as t from '@babel/types';
import { camelize, capitalize } from '@vue/shared';
import { expr, id, isIdentifierName, member, statement } from '../shared/ast/build';
import { contains, some, type Node } from '../shared/ast/nodes';
import { bindingOf, bindingsOf, isReference, referencesIn } from '../shared/ast/scope';
import type { Unit } from '../shared/unit';
import type { InstanceFacts } from '../survey/instances';
import type { Heir } from './inheritance/heir';
import type { MixinScope } from './inheritance/mixin-scope';
import type { Options } from './options';

/** One of the names on `this`. */
export interface Member {
  kind: 'prop' | 'setup' | 'inject' | 'data' | 'computed' | 'method' | 'mapped' | 'field' | 'inherited';
  /** The variable that `read` mentions, which no local name may hide. */
  variable?: string;
  read(): Node;
  /** What stands for it in an object that unwraps refs. */
  shown?(): Node;
  isRef?: boolean;
}

/** A new statement or option, and the old code whose comments it takes. */
export interface Line {
  node: Node;
  from?: Node;
}

/** In the order in which Vue sets an instance up. */
const SECTIONS = [
  'mixins',
  'macros',
  'context',
  'setup',
  'beforeCreate',
  'inject',
  'earlyMethods',
  'data',
  'computed',
  'methods',
  'shown',
  'watch',
  'provide',
  'hooks',
  'render',
] as const;
export type Section = (typeof SECTIONS)[number];

const KEYWORDS = `arguments await break case catch class const continue debugger default delete do else enum eval export
  extends false finally for function if implements import in instanceof interface let new null package private protected
  public return static super switch this throw true try typeof undefined var void while with yield`.split(/\s+/);

/** What the new code calls. */
const HELPERS = 'computed inject nextTick provide proxyRefs reactive ref shallowRef toRef toRefs unref watch'.split(
  ' ',
);

const isVariable = (name: t.Identifier): boolean => bindingOf(name)?.id === name || isReference(name);

export class Conversion {
  readonly members = new Map<string, Member>();
  readonly lines = new Map<Section, Line[]>(SECTIONS.map((section) => [section, []]));
  /** Statements for the module, above the component. */
  readonly hoisted: Line[] = [];
  readonly observerOptions: Line[] = [];
  readonly project: InstanceFacts;
  /** The functions whose `this` is the component, and whether their first parameter is too. */
  readonly functions = new Map<t.Function, { takesInstance: boolean }>();
  /** The edits, which wait until it is certain that all of the options can be rewritten. */
  readonly steps: (() => void)[] = [];
  readonly lastSteps: (() => void)[] = [];
  /** Code that is out of sight is given the instance, and may read any member. */
  escapes = false;
  hasMixins = false;
  /** The parts that stay options, with what to tell the user. */
  readonly kept = new Map<Node, string>();
  /** What the component inherits from `mixins` and `extends`. */
  heir?: Heir;
  /** Set where the options become a composable. */
  mixin?: MixinScope;
  /** The members that the component's own code assigns. */
  readonly written = new Set<string>();
  /** The variable for names that are declared out of sight, by `setup` or `data`. */
  unlisted?: string;
  private readonly taken: Set<string>;
  private readonly hooks = new Map<string, string>();

  /** `root` holds the options and the template. */
  constructor(
    readonly unit: Unit,
    readonly options: Options,
    readonly root: Node,
  ) {
    this.project = unit.survey.wholeProject().instances;
    const isOuter = (use: t.Identifier | t.JSXIdentifier): boolean => {
      const binding = bindingOf(use);
      return !binding || !contains(options.object, binding.scope);
    };
    const isTemplateVariable = (use: t.Identifier | t.JSXIdentifier): boolean => bindingOf(use)?.kind === 'param';
    const outer = referencesIn(root).filter((use) => isOuter(use) && !isTemplateVariable(use));
    const own = root.type === 'FunctionExpression' ? [root, root.body].flatMap(bindingsOf) : [];
    const names = [...outer, ...own, ...bindingsOf(unit.program)].map(({ name }) => name);
    this.taken = new Set([...KEYWORDS, ...HELPERS, ...names]);
  }

  isTaken(name: string): boolean {
    return this.taken.has(name);
  }

  /** The first of the names that is free at the top of the component, or else the last with a number. */
  claim(...candidates: string[]): string {
    const isFree = (name: string): boolean => isIdentifierName(name) && !this.taken.has(name);
    let name = candidates.find(isFree);
    for (let count = 2; !name; count++) name = [`${candidates.at(-1)}${count}`].find(isFree);
    this.taken.add(name);
    return name;
  }

  /** A variable for a member, under its own name if that is free. */
  variableFor(name: string, role: 'value' | 'function'): string {
    const plain = camelize(name.replace(/[^\p{ID_Continue}$]+/gu, '-').replace(/^-|-$/g, '')).replace(/^(?=\d|$)/, '_');
    const other =
      role === 'value' ? `${plain}Value` : `${KEYWORDS.includes(plain) ? 'handle' : 'own'}${capitalize(plain)}`;
    return this.claim(...(plain.startsWith('$') ? [plain.slice(1), `_${other}`] : [plain, other]));
  }

  /** A name that nothing in the file has, so that nothing can hide it. */
  unique(...candidates: string[]): string {
    const free = candidates.filter((name) => !this.taken.has(name));
    let name = this.unit.freshName(...(free.length ? free : candidates));
    while (this.taken.has(name)) name = this.unit.freshName(`own${capitalize(name)}`);
    return this.claim(name);
  }

  /** Whether the options read something of this name. */
  mentions(name: string): boolean {
    return some(this.root, (node) => node.type === 'Identifier' && node.name === name && isVariable(node));
  }

  /** A name that is free in the options, whatever it means elsewhere in the file. */
  uniqueInside(name: string): string {
    return this.mentions(name) || this.isTaken(name) ? this.unique(`own${capitalize(name)}`) : this.claim(name);
  }

  /** A mixin has its own `watch` and `provide`. */
  helper(name: 'watch' | 'provide'): string {
    return this.mixin?.take(name).name ?? this.unit.runtime(name);
  }

  /** Whether the instance has members that no variable stands for, and `useMixins` gives it. */
  get mergesLate(): boolean {
    return this.hasMixins && !this.heir?.isDirect;
  }

  /** The first declaration of a name wins, so they are made in the order of Vue's precedence. */
  declare(name: string, declared: Member): void {
    if (!this.members.has(name)) this.members.set(name, declared);
  }

  declareRef(name: string, kind: Member['kind'], variable: string): void {
    this.declare(name, { kind, variable, isRef: true, read: () => expr`${variable}.value`, shown: () => id(variable) });
  }

  declareValue(name: string, kind: Member['kind'], variable: string): void {
    this.declare(name, { kind, variable, read: () => id(variable), shown: () => id(variable) });
  }

  add(section: Section, node: Node, from?: Node): void {
    this.lines.get(section)!.push({ node, from });
  }

  /** Declares `const name = helper()` once, and gives the name. */
  hook(helper: string, ...names: string[]): t.Identifier {
    if (!this.hooks.has(helper)) {
      const name = this.unique(...names);
      this.hooks.set(helper, name);
      this.add('context', statement`const ${name} = ${this.unit.runtime(helper)}()`);
    }
    return id(this.hooks.get(helper)!);
  }

  instance(): t.Identifier {
    if (this.mixin) return this.mixin.take('instance');
    if (!this.mergesLate) return this.hook('useInstance', 'instance', 'self');
    if (!this.hooks.has('useMixins')) this.hooks.set('useMixins', this.unique('instance', 'self'));
    return id(this.hooks.get('useMixins')!);
  }

  get instanceFromMixins(): string | undefined {
    return this.hooks.get('useMixins');
  }

  /** The code that means `this.name`. */
  read(name: string): Node {
    const known = this.mixin ? this.mixin.read(name) : this.members.get(name)?.read();
    if (known) return known;
    if (/^\$(props|emit|slots|route|router)$/.test(name)) return id(name);
    if (name === '$attrs') return this.hook('useAttrs', 'attrs', 'givenAttrs');
    if (name === '$nextTick') return id(this.unit.runtime('nextTick'));
    const isOwn = /^\$(el|parent|root|refs|options|data|watch|forceUpdate)?$/.test(name) || this.written.has(name);
    const isGlobal = name.startsWith('$') || this.project.globals.includes(name);
    if (this.unlisted && !isGlobal && !this.hasMixins) return member(id(this.unlisted), name);
    return member(isOwn || this.mergesLate || !isGlobal ? this.instance() : this.hook('useGlobals', 'globals'), name);
  }

  /** The code that reads a watcher's path, such as `trip.to.city`. */
  readPath(path: string): Node {
    const [head, ...rest] = path.split('.');
    const isSure = (depth: number): boolean => head.startsWith('$') && depth < (head === '$route' ? 2 : 1);
    return rest.reduce<Node>((owner, name, depth) => {
      if (isSure(depth)) return member(owner, name);
      return isIdentifierName(name) ? expr`${owner}?.${name}` : expr`${owner}?.[${JSON.stringify(name)}]`;
    }, this.read(head));
  }
}
