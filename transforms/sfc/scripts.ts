// The script blocks of a component, and what they say about it.
import { posix } from 'node:path';
import { isName, propertyValue, stringValue } from '../shared/ast/match';
import type { Node } from '../shared/ast/nodes';
import { lookup, referencesIn } from '../shared/ast/scope';
import { declaredBy, defaultOptionsOf, macrosIn, type DeclaredNames } from '../shared/declared';
import { componentNameOf, toComponentName } from '../shared/names';
import type { Survey } from '../survey';
import type { TextFile } from '../types';
import { syntaxOfBlocks, type Blocks } from './blocks';
import { ScriptBlock } from './script-block';

export interface Scripts {
  script?: ScriptBlock;
  setup?: ScriptBlock;
  /** What the plain script exports by default. */
  options?: Node;
  declared: DeclaredNames;
  /** The name by which Vue knows the component. */
  vueName: string;
  hasOwnName: boolean;
  /** The name of its function, which hides nothing that its code needs. */
  name: string;
  uses(name: string): boolean;
}

/** `<script setup name="…">` names a component where a build plugin reads it. */
function nameOnTag({ setup }: Blocks, survey: Survey): string | undefined {
  const name = setup?.attrs.name;
  if (typeof name !== 'string') return undefined;
  return Object.keys(survey.setup.dependencies).some((plugin) => /setup-(extend|name)/.test(plugin)) ? name : undefined;
}

export function readScripts(file: TextFile, blocks: Blocks, survey: Survey): Scripts {
  const [script, setup] = [blocks.script, blocks.setup].map((block) => {
    const parsed = block && new ScriptBlock(block, syntaxOfBlocks(blocks));
    if (parsed) Object.assign(parsed.program, { sourceFile: file.path, autoImports: survey.setup.autoImports });
    return parsed;
  });
  // Names in <script setup> may mean what the plain script declares.
  if (setup && script) setup.program.parent = script.program;

  const present = [script, setup].filter((block) => block !== undefined);
  const parts = present.map(({ program }) => declaredBy(program, survey));
  const options = script && defaultOptionsOf(script.program);
  const macro = macrosIn(setup?.program.body ?? []).find(({ callee }) => isName(callee, 'defineOptions'));
  const ownName =
    stringValue(propertyValue(macro?.arguments[0], 'name')) ??
    present.map(({ text }) => /\/\/\s*@vr-name:\s*(\S+)/.exec(text)?.[1]).find(Boolean) ??
    stringValue(propertyValue(options, 'name')) ??
    nameOnTag(blocks, survey);

  const uses = (name: string): boolean =>
    present.some(
      ({ text, program }) =>
        text.includes(name) &&
        (lookup(name, program) ??
          referencesIn(program).some((use) => use.name === name && use.parent?.type !== 'TSTypeReference')),
    );
  // A variable of the instance may hide the function's name without harm.
  const isOwnVariable = (name: string): boolean => {
    const binding = setup && lookup(name, setup.program);
    return binding?.scope === setup?.program && /^(const|let|function)$/.test(binding?.kind ?? '');
  };
  let name = ownName ? toComponentName(ownName) : componentNameOf(file.path);
  const isInTemplate = (): boolean =>
    name in globalThis && new RegExp(`[^<\\w/-]${name}[.(]`).test(blocks.template?.source ?? '');
  while (
    (uses(name) && !isOwnVariable(name)) ||
    isInTemplate() ||
    /^(Transition|TransitionGroup|KeepAlive|Teleport|Suspense|Router(Link|View))$/.test(name)
  )
    name += 'Component';

  return {
    script,
    setup,
    options,
    declared: {
      props: new Map(parts.flatMap(({ props }) => [...props])),
      emits: parts.flatMap(({ emits }) => emits),
      complete: parts.every(({ complete }) => complete),
    },
    vueName: ownName ?? posix.parse(file.path).name,
    hasOwnName: ownName !== undefined,
    name,
    uses,
  };
}
