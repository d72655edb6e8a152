// Follows the `src` attributes: a template's file is read in, and a script's is imported.
import { Refusal } from '../diagnostics';
import type { Survey } from '../survey';
import { spelledPath } from '../survey/resolve';
import type { TextFile } from '../types';
import { readBlocks, readTemplate, type Blocks } from './blocks';

/** Other files may import the script too, so it stays where it is. */
function importScript(script: NonNullable<Blocks['script']>, file: TextFile, survey: Survey): Blocks['script'] {
  const path = survey.resolve(script.src!, file.path);
  if (!path) throw new Refusal('missing-block-source', `"${script.src}" was not found.`, script.loc.start.offset);
  const from = JSON.stringify(script.src!.replace(/\.tsx?$/, '')).replace(/^"([^']*)"$/, "'$1'");
  const hasNamedExports = /^export\s+(?!default\b)/m.test(survey.read(path) ?? '');
  const lines = [
    `import options from ${from}`,
    '',
    ...(hasNamedExports ? [`export * from ${from}`, ''] : []),
    'export default options',
  ];
  return { ...script, content: lines.join('\n'), lang: script.lang ?? /\.(tsx?)$/.exec(script.src!)?.[1] };
}

export function readWholeComponent(file: TextFile, survey: Survey): Blocks {
  const blocks = readBlocks(file, survey.setup);
  for (const script of [blocks.script, blocks.setup]) {
    if (script?.lang && !/^[jt]sx?$/.test(script.lang)) {
      throw new Refusal('unsupported-language', `The script is written in "${script.lang}".`, script.loc.start.offset);
    }
  }
  if (blocks.script?.src) blocks.script = importScript(blocks.script, file, survey);
  const block = blocks.template?.block;
  if (!block) return blocks;

  const { offset } = block.loc.start;
  if (!/^(html|pug|jade)$/.test(block.lang ?? 'html')) {
    throw new Refusal('unsupported-language', `The template is written in "${block.lang}".`, offset);
  }
  if (!block.src) return blocks;
  const path = spelledPath(block.src, file.path, survey.setup);
  const text = path && survey.read(path);
  if (text === undefined) throw new Refusal('missing-block-source', `"${block.src}" was not found.`, offset);
  return { ...blocks, template: readTemplate(text.replaceAll('\r\n', '\n'), block, file, survey.setup) };
}
