// <i18n>{ … }</i18n>   →   Foo.i18n.json
import type { SFCBlock } from '@vue/compiler-sfc';
import { diagnose } from '../diagnostics';
import type { Unit } from '../shared/unit';

export function keepCustomBlocks(unit: Unit, blocks: SFCBlock[]): void {
  for (const { type, lang, content, src, loc } of blocks) {
    const extension = lang ?? (/^\s*[{[]/.test(content) ? 'json' : type === 'docs' ? 'md' : 'txt');
    const pathFor = (count: number): string =>
      unit.path.replace(/\.\w+$/, () => `.${type}${count > 1 ? count : ''}.${extension}`.replace(/[^\w.-]/g, '-'));
    const isTaken = (path: string): boolean =>
      unit.survey.has(path) || unit.extraFiles.some((file) => file.path === path);
    let count = 1;
    while (isTaken(pathFor(count))) count++;
    if (!src) unit.extraFiles.push({ path: pathFor(count), source: `${content.replace(/^\n/, '').trimEnd()}\n` });
    const message = `The <${type}> block is in ${src ?? pathFor(count).split('/').at(-1)}, and nothing loads it.`;
    unit.diagnostics.push(diagnose('custom-block', message, unit.origin.file, loc.start.offset));
    (unit.program.body.at(-1)!.notes ??= []).push(`// TODO(vueshift): ${message.replace(/\s+/g, ' ')}`);
  }
}
