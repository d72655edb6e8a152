// What the survey keeps of each source file: plain JSON, gathered without parsing any script where that can be.
import type { ElementNode, TemplateChildNode } from '@vue/compiler-dom';
import { camelize } from '@vue/shared';
import { listenerName } from '../../runtime/src/dom/event-names';
import { describeTraits, type PlainFacts } from '../plain/analysis/project';
import { readBlocks } from '../sfc/blocks';
import { directiveOf, ELEMENT, fixedArgument, hasSingleRoot, isComponentTag } from '../sfc/template-nodes';
import { pascalCase } from '../shared/names';
import type { TextFile } from '../types';
import { instanceFactsIn, mayInherit, type InstanceFacts } from './instances';
import { registrationsIn, type Registration } from './registrations';
import { scriptUrlFactsIn, type ScriptUrlFacts } from './script-urls';

export interface TagUse {
  /** In PascalCase. */
  tag: string;
  /** Attributes in camelCase and listeners as `onXxx`. `*` stands for names known only at run time. */
  passes: string[];
  isRoot: boolean;
  hasRef?: boolean;
}

export interface FileFacts {
  imports: string[];
  /** The bare specifiers among the imports. */
  packages: string[];
  /** Default imports that only the template uses, by PascalCase name. */
  tagImports: Record<string, string>;
  tags: TagUse[];
  /** The file hands its components to the router or to `createApp`, and gives them no attributes. */
  onlyMounts: boolean;
  /** The default slot is rendered whenever the component is. */
  alwaysRendersSlot: boolean;
  /** The default slot is rendered, and never given a scope. */
  hasPlainSlot: boolean;
  /** It may have mixins or a base, or take its options from another file. */
  inherits: boolean;
  registrations: Registration[];
  instances: InstanceFacts;
  scriptUrls: ScriptUrlFacts;
  plain: PlainFacts;
}

const STRING_OR_COMMENT = /'(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*"|\/\/.*|\/\*[^]*?\*\//g;
const SPECIFIER = /(?:\bfrom\s*|\bimport\s*(?:\(\s*)?|\brequire\s*\(\s*)['"]([^'"\n]+)['"]/g;

const withoutComments = (code: string): string =>
  code.replace(STRING_OR_COMMENT, (text) => (text[0] === '/' ? '' : text));

export const specifiersIn = (code: string): string[] => [
  ...new Set([...withoutComments(code).matchAll(SPECIFIER)].map(([, specifier]) => specifier)),
];

export const isBare = (specifier: string): boolean => /^(@[\w.-]+\/)?\w/.test(specifier);

function passedBy({ props }: ElementNode): string[] {
  return props.flatMap((prop) => {
    if (!('exp' in prop)) return [camelize(prop.name)];
    const arg = fixedArgument(prop);
    if (prop.name === 'bind') return [arg ? camelize(arg) : '*'];
    if (prop.name === 'on') return [arg ? listenerName(arg) : '*'];
    if (prop.name !== 'model') return [];
    const name = prop.arg ? camelize(arg ?? '*') : 'modelValue';
    return prop.modifiers.length ? ['*'] : [name, listenerName(`update:${name}`)];
  });
}

/** Library components that put attributes and listeners on their child. Their prefix tells them from the project's own. */
const HOLDS_A_TRIGGER = /^[A-Z]\w*(Tooltip|Popover|Popconfirm|Popselect|Dropdown|Trigger)$/;

const givesAttributes = (node: ElementNode): boolean =>
  isComponentTag(node) && (HOLDS_A_TRIGGER.test(pascalCase(node.tag)) || passedBy(node).includes('asChild'));

function describeTemplate(roots: TemplateChildNode[], facts: FileFacts): void {
  let isScoped = false;
  const visit = (node: TemplateChildNode, isRoot: boolean, isCertain: boolean, isHeld = false): void => {
    if (node.type !== ELEMENT) return;
    const passes = passedBy(node).filter((name) => !/^(class|style|key|ref)$/.test(name));
    if (isHeld) passes.push('*');
    const always = isCertain && !['if', 'else-if', 'else', 'for'].some((name) => directiveOf(node, name));
    if (node.tag === 'slot' && !node.props.some((prop) => prop.name === 'name' && !/default/.test(prop.loc.source))) {
      facts.alwaysRendersSlot ||= always && !passes.length;
      facts.hasPlainSlot = true;
      isScoped ||= passes.length > 0;
    } else if (isComponentTag(node))
      facts.tags.push({ tag: pascalCase(node.tag), passes, isRoot, hasRef: passedBy(node).includes('ref') });
    const passesOn = /^(Template|Transition|KeepAlive|Suspense)$/.test(pascalCase(node.tag));
    for (const child of node.children)
      visit(
        child,
        isRoot && passesOn,
        always && !isComponentTag(node) && node.tag !== 'slot',
        node.tag === 'template' ? isHeld : givesAttributes(node),
      );
  };
  for (const root of roots) visit(root, hasSingleRoot(roots), true);
  facts.hasPlainSlot &&= !isScoped;
}

export function describeFile(file: TextFile): FileFacts {
  const facts: FileFacts = {
    imports: [],
    packages: [],
    tagImports: {},
    tags: [],
    onlyMounts: false,
    alwaysRendersSlot: false,
    hasPlainSlot: false,
    inherits: mayInherit(file),
    registrations: [],
    instances: instanceFactsIn(file.source),
    scriptUrls: scriptUrlFactsIn(file.source),
    plain: describeTraits(file.source),
  };
  let code = file.source;
  try {
    if (file.path.endsWith('.vue')) {
      const { script, setup, template } = readBlocks(file, {});
      code = withoutComments(`${script?.content ?? ''}\n${setup?.content ?? ''}`);
      describeTemplate(template?.roots ?? [], facts);
      // `<component :is>` may name any registered component.
      const isDynamic = facts.tags.some(({ tag }) => tag === 'Component');
      const unregistered = isDynamic
        ? code
        : code.replace(/\bcomponents\s*:\s*\{[\w\s,]*/, (list) => /[\w]*$/.exec(list)![0]);
      const uses = unregistered.replace(/\bimport\s[^'"]*['"].*?['"]|\btypeof\s+\w+/g, '');
      const words = new Set(`${uses} ${template?.source.match(/=("[^"]*"|'[^']*')/g)?.join(' ')}`.match(/[\w$]+/g));
      for (const [, name, specifier] of code.matchAll(/\bimport\s+([\w$]+)\s*(?:,[^'"]*)?\sfrom\s*['"]([^'"\n]+)/g)) {
        if (!words.has(name)) facts.tagImports[pascalCase(name)] = specifier;
      }
    } else {
      facts.onlyMounts =
        /\bcreateApp\s*\(\s*\w+\s*\)|\bcomponent\s*:/.test(code) && !/\bprops\s*:|\.component\s*\(|\bh\(/.test(code);
      facts.registrations = registrationsIn(file);
    }
  } catch {
    // The transforms meet the same fault, and report it with its place.
  }
  facts.imports = specifiersIn(code);
  facts.packages = facts.imports.filter(isBare);
  return facts;
}
