// Turns a .vue file into one valid module, in which directives are still attributes and macros still calls.
//   <template><p v-if="open" /></template>   →   observer(function Foo() { 'use setup'; return <><p v-if={open.value} /></> })
import { camelize } from '@vue/shared';
import { Refusal } from '../diagnostics';
import { addAutoImports } from '../script/auto-imports';
import { convertReactiveVariables } from '../script/reactive-variables';
import { set } from '../shared/ast/edit';
import { contains } from '../shared/ast/nodes';
import { componentsOf, renderOf } from '../shared/component';
import { DEFAULT_STYLE, indentUnitOf, styleOf, type CodeStyle } from '../shared/print/style';
import type { Transform } from '../shared/transform';
import { Unit } from '../shared/unit';
import { migrateStyles } from '../style';
import { createSurvey, emptySurvey, type Survey } from '../survey';
import { question } from '../survey/questions';
import type { TextFile } from '../types';
import type { Blocks } from './blocks';
import { CSS_VARS, shareCssVars } from './css-vars';
import { keepCustomBlocks } from './custom-blocks';
import { readWholeComponent } from './inline-sources';
import { asRefusal } from './script-block';
import { readScripts, type Scripts } from './scripts';
import { resolveTemplateNames } from './template-names';
import { PLACEHOLDERS, writeModule } from './write-module';

const usualStyle = question('usual-style', (survey): Partial<CodeStyle> => {
  const entry = survey.files.paths.find((path) => /(^|\/)main\.[jt]sx?$/.test(path));
  const program = entry && survey.module(entry);
  return program ? styleOf([program]) : {};
});

/** A component with no script follows the project's entry file. */
function styleFor({ script, setup }: Scripts, { template }: Blocks, survey: Survey): CodeStyle {
  const present = [script, setup].filter((block) => block !== undefined);
  const own = styleOf(present.map(({ program }) => program));
  const indent =
    indentUnitOf(present.map(({ text }) => text).join('\n')) ??
    indentUnitOf(`<>\n${template?.block.content.replace(/^\s*\n/, '')}`);
  return {
    ...DEFAULT_STYLE,
    ...(own.quote && own.semicolons !== undefined ? {} : usualStyle(survey)),
    ...own,
    ...(indent && { indent }),
  };
}

export function openComponent(file: TextFile, survey: Survey, hasLines?: boolean): Unit {
  const blocks = readWholeComponent(file, survey);
  const scripts = readScripts(file, blocks, survey);
  const path = survey.outputPath(file.path);
  const styles = migrateStyles({ file, blocks: blocks.styles, outputPath: path, survey });
  const style = styleFor(scripts, blocks, survey);
  const output = writeModule({ file, blocks, scripts, styles, style, survey });

  // Every section starts with a line break, which the first does not need.
  const offsetOf = (offset: number): number => Math.min(output.originalOffset(offset + 1), file.source.length);
  let unit: Unit;
  try {
    unit = new Unit({ path, source: output.text.slice(1) }, survey, { origin: { file, offsetOf }, style, hasLines });
  } catch (error) {
    throw asRefusal(error, offsetOf);
  }
  unit.extraFiles.push(...styles.files);
  unit.diagnostics.push(...styles.diagnostics);

  const placeholders = Object.entries(PLACEHOLDERS).map(([helper, placeholder]) => ({
    helper,
    uses: unit.named(placeholder),
  }));
  const helpers = placeholders
    .filter(({ uses }) => uses.length)
    .map(({ helper, uses }) => ({ local: unit.runtime(helper), uses }));
  for (const { local, uses } of helpers) for (const use of uses) set(use, 'name', local);
  const ownNames = [
    ...helpers.map(({ local }) => local),
    ...styles.imports.map(({ moduleName }) => camelize(moduleName ?? '')),
  ];
  const component = componentsOf(unit).find(({ call }) => placeholders[0].uses.includes(call.callee as never))!;
  const render = renderOf(component);
  // In a template, a prop or an option wins over an automatic import.
  addAutoImports(
    unit,
    (use) => !(render && contains(render, use) && (!scripts.setup || scripts.declared.props.has(use.name))),
  );
  convertReactiveVariables(unit, render);
  resolveTemplateNames(unit, component, scripts, [...ownNames, CSS_VARS]);
  shareCssVars(unit, component);
  keepCustomBlocks(unit, blocks.custom);
  return unit;
}

/** jscodeshift writes one file under its old name, so there it can only take a component that needs no other. */
function transform(file: { path: string; source: string }): string | undefined {
  if (!file.path.endsWith('.vue')) return undefined;
  const files = { paths: [file.path], read: (path: string) => (path === file.path ? file.source : undefined) };
  const unit = openComponent(
    file,
    createSurvey({ files, facts: {}, selected: files.paths, setup: emptySurvey().setup }),
  );
  if (unit.extraFiles.length)
    throw new Refusal('unsupported-language', 'Its styles need a file of their own: run "vueshift --only sfc".');
  return unit.print();
}

const sfc: Transform = Object.assign(Object.defineProperty(transform, 'name', { value: 'sfc' }), {
  summary: 'Turn a .vue file into a .tsx or .jsx file, and its styles into files beside it',
  // The pipeline calls `openComponent`, since there is no tree before it.
  run(): void {},
});

export default sfc;
