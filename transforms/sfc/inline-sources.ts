// Brings every block into a form that the rest can read: `src` files are read in, and Pug becomes HTML.
import { Refusal } from '../diagnostics';
import type { Survey } from '../survey';
import { spelledPath } from '../survey/resolve';
import type { TextFile } from '../types';
import { readBlocks, type Blocks } from './blocks';

export function readWholeComponent(file: TextFile, survey: Survey): Blocks {
  const blocks = readBlocks(file, survey.setup);
  for (const script of [blocks.script, blocks.setup]) {
    if (script?.lang && !/^[jt]sx?$/.test(script.lang)) {
      throw new Refusal('unsupported-language', `The script is written in "${script.lang}".`, script.loc.start.offset);
    }
  }
  const block = blocks.template?.block;
  if (!block || (!block.src && (block.lang ?? 'html') === 'html')) return blocks;

  const { offset } = block.loc.start;
  const path = block.src && spelledPath(block.src, file.path, survey.setup);
  const text = block.src ? path && survey.read(path) : block.content;
  if (text === undefined) throw new Refusal('missing-block-source', `"${block.src}" was not found.`, offset);
  if ((block.lang ?? 'html') !== 'html') {
    throw new Refusal('unsupported-language', `The template is written in "${block.lang}".`, offset);
  }
  try {
    const { template } = readBlocks({ path: file.path, source: `<template>\n${text}\n</template>` }, survey.setup);
    return { ...blocks, template: template && { ...template, block } };
  } catch (error) {
    throw error instanceof Refusal ? new Refusal(error.code, error.message, offset) : error;
  }
}
