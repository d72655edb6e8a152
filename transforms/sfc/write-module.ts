// Puts the blocks together as one module: imports, the plain script, hoisted types, then the component.
import type * as t from '@babel/types';
import { camelize } from '@vue/shared';
import { listenerName } from '../../runtime/src/dom/event-names';
import { mayBeKeptByName } from '../builtins/kept-names';
import { awaitsAtTopLevel } from '../shared/ast/awaits';
import { SETUP_MARK } from '../shared/component';
import { quoted, type CodeStyle } from '../shared/print/style';
import type { MigratedStyles } from '../style';
import type { Survey } from '../survey';
import { undeclaredAttributes } from '../survey/callers';
import { isNeverReferenced } from '../survey/instances';
import type { TextFile } from '../types';
import { commentsOutside, type Blocks } from './blocks';
import { edgeSpaceTest } from './edge-space';
import { dropRepeatedImports, hoistedStatements, passGenerics } from './hoisting';
import { Output } from './output';
import type { ScriptBlock } from './script-block';
import type { Scripts } from './scripts';
import { Tags } from './tags';
import { hasSingleRoot } from './template-nodes';
import { TemplateWriter } from './write-template';

export interface ModuleParts {
  file: TextFile;
  blocks: Blocks;
  scripts: Scripts;
  styles: MigratedStyles;
  style: CodeStyle;
  survey: Survey;
}

/** The runtime's helpers go by these names until the tree can give them free ones. */
export const PLACEHOLDERS = { observer: '$observer', display: '$display', resolveComponent: '$resolveComponent' };

const asLineComments = (text: string): string =>
  text
    .trim()
    .split('\n')
    .map((line) => `// ${line.trim()}`.trimEnd())
    .join('\n');

class Sections {
  readonly imports = new Output();
  readonly module = new Output();
  /** The comments above `export default`. */
  readonly preface = new Output();
  readonly body = new Output();

  constructor(private readonly indent: string) {}

  add(section: Output, block: ScriptBlock, start: number, end: number): void {
    const indent = section === this.body ? this.indent : '';
    const lead = /^\s*/.exec(block.text.slice(start, end))![0];
    const isApart = section.text && (/\n\s*\n/.test(lead) || (start === 0 && section !== this.imports));
    section.write(`${isApart ? '\n' : ''}\n${indent}`);
    block.copy(section, start + lead.length, end, indent);
  }
}

function sortStatements({
  file,
  survey,
  scripts: { script, setup, options },
  blocks,
  styles,
  style,
}: ModuleParts): Sections {
  const sections = new Sections(style.indent);
  let isHead = true;
  for (const { statement, start, end } of script?.stretches() ?? []) {
    isHead &&= statement?.type === 'ImportDeclaration';
    if (statement?.type !== 'ExportDefaultDeclaration') {
      sections.add(isHead ? sections.imports : sections.module, script!, start, end);
      continue;
    }
    if (script!.text.slice(start, statement.start!).trim()) {
      sections.add(sections.preface, script!, start, script!.text.slice(0, statement.start!).trimEnd().length);
    }
    sections.body.write(`\n${style.indent}defineOptions(`);
    script!.copy(sections.body, options!.start!, options!.end!, style.indent);
    // Tells `options-api` who may read the instance.
    const audience = setup ? 'mixed' : isNeverReferenced(file.path, survey) ? 'private' : 'public';
    const hints = [audience, ...(!blocks.template && styles.scopeId ? [styles.scopeId] : [])];
    sections.body.write(
      `, ${hints.map((hint) => quoted(hint, style.quote)).join(', ')})${style.semicolons ? ';' : ''}`,
    );
    const around = script!.text.slice(statement.start!, options!.start!) + script!.text.slice(options!.end!, end);
    for (const [comment] of around.matchAll(/\/\/.*|\/\*[^]*?\*\//g)) sections.preface.write(`\n${comment}`);
  }
  if (!setup) return sections;

  const hoisted = hoistedStatements(setup);
  const { generic } = blocks.setup!.attrs;
  if (typeof generic === 'string') passGenerics(setup, hoisted, generic);
  if (script) dropRepeatedImports(setup, script);
  for (const { statement, start, end } of setup.stretches()) {
    const isImport = statement?.type === 'ImportDeclaration';
    sections.add(
      isImport ? sections.imports : hoisted.has(statement as t.Statement) ? sections.module : sections.body,
      setup,
      start,
      end,
    );
  }
  return sections;
}

function observerOptions({ file, blocks, scripts, styles, style, survey }: ModuleParts, functionName: string): string {
  const { declared, vueName, hasOwnName } = scripts;
  const options: string[] = [];
  const { readsNames, readsFileNames } = survey.wholeProject().instances;
  if (mayBeKeptByName(survey, file.path, vueName)) {
    // Vue takes a name from the file only for <script setup>. Any other component without one matches no filter.
    options.push(`name: ${quoted(hasOwnName || scripts.setup ? vueName : '', style.quote)}`);
  } else if (hasOwnName ? readsNames || vueName !== functionName : readsFileNames && scripts.setup)
    options.push(`name: ${quoted(vueName, style.quote)}`);
  const names = [...declared.props.keys(), ...declared.emits.map(listenerName)];
  const readsAttrs = /\$attrs|\buseAttrs\b|\bgetCurrentInstance\b/.test(file.source);
  const passesOn = !blocks.template || hasSingleRoot(blocks.template.roots);
  // The runtime gives these names a meaning of its own, unless it knows that they are declared.
  const hasReservedProp = [...declared.props.keys()].some((name) =>
    /^(class|style|children|slots|render[A-Z].*)$/.test(name),
  );
  if (hasReservedProp || readsAttrs || (passesOn && undeclaredAttributes(file.path, survey, names).length))
    options.push('props: []');
  const modules = styles.imports.flatMap(({ moduleName }) => moduleName ?? []);
  if (modules.length && /\buseCssModule\b/.test(file.source)) {
    options.push(
      `cssModules: { ${modules.map((name) => (name === camelize(name) ? name : `${quoted(name, style.quote)}: ${camelize(name)}`)).join(', ')} }`,
    );
  }
  return options.length ? `, { ${options.join(', ')} }` : '';
}

export function writeModule(parts: ModuleParts): Output {
  const { file, blocks, scripts, styles, style, survey } = parts;
  const { indent, quote } = style;
  const end = style.semicolons ? ';' : '';
  const sections = sortStatements(parts);
  const tags = new Tags(scripts, file.path, survey);
  const { template } = blocks;
  const hidesEdgeSpace = edgeSpaceTest(blocks.styles.map(({ content }) => content).join('\n'), survey);
  const hasChildrenProp = scripts.declared.props.has('children');
  const context = template && {
    template,
    tags,
    styles,
    style,
    survey,
    display: PLACEHOLDERS.display,
    hasChildrenProp,
    hidesEdgeSpace,
  };
  const jsx = context?.template.roots.length ? new TemplateWriter(context, indent.repeat(3)).writeRoots() : undefined;

  for (const { specifier, moduleName } of styles.imports) {
    sections.imports.write(
      `\nimport ${moduleName ? `${camelize(moduleName)} from ` : ''}${quoted(specifier, quote)}${end}`,
    );
  }
  const output = new Output();
  const comments = commentsOutside(blocks, file.source).filter((text) => text.trim());
  if (comments.length) output.write(`\n${comments.map(asLineComments).join('\n')}\n`);
  for (const section of [sections.imports, sections.module]) {
    output.append(section);
    if (section.text) output.write('\n');
  }
  output.append(sections.preface);

  // Inside a function its own name means the bare function, so a recursive component needs two names.
  const { name } = scripts;
  const functionName = tags.isRecursive ? `${name}Body` : name;
  const generic = blocks.setup?.attrs.generic;
  const isAsync = scripts.setup?.text.includes('await') && awaitsAtTopLevel(scripts.setup.program);
  output.write(`\n${tags.isRecursive ? `const ${name} =` : 'export default'} ${PLACEHOLDERS.observer}(`, 0);
  output.write(
    `${isAsync ? 'async ' : ''}function ${functionName}${typeof generic === 'string' ? `<${generic.includes('//') ? generic : generic.trim().replace(/\s+/g, ' ')}>` : ''}() {`,
  );
  output.write(`\n${indent}${quoted(SETUP_MARK, quote)}${end}`);
  for (const [local, written] of tags.unresolved) {
    output.write(`\n${indent}const ${local} = ${PLACEHOLDERS.resolveComponent}(${quoted(written, quote)})${end}`);
  }
  output.append(sections.body);
  const gap = sections.body.text || tags.unresolved.size ? '\n' : '';
  if (jsx) {
    output.write(`${gap}\n${indent}return (\n${indent.repeat(2)}<>`);
    output.append(jsx);
    output.write(`\n${indent.repeat(2)}</>\n${indent})${end}`);
  } else if (template || !scripts.options) output.write(`${gap}\n${indent}return null${end}`);
  output.write(`\n}${observerOptions(parts, functionName)})${end}\n`);
  if (tags.isRecursive) output.write(`\nexport default ${name}${end}\n`);
  return output;
}
