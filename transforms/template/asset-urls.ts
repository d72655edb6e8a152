// Vue imports the files that a template points to. JSX does not, so the imports are written out.
//   <img src="./logo.svg" />   →   import logoUrl from './logo.svg'   <img src={logoUrl} />
import { posix } from 'node:path';
import { expr, id, str } from '../shared/ast/build';
import { replace, set } from '../shared/ast/edit';
import { stringValue } from '../shared/ast/match';
import type { Node } from '../shared/ast/nodes';
import { componentAround, setupMarkOf } from '../shared/component';
import { readDirective } from '../shared/directives';
import { ensureImport } from '../shared/imports';
import { attributeName, container, elementOf, tagOf } from '../shared/jsx';
import { toComponentName } from '../shared/names';
import { defineTransform } from '../shared/transform';
import type { Unit } from '../shared/unit';

const URL_ATTRIBUTES = /^((img|source) (src|srcset)|video (src|poster)|(image|use) (xlink:)?href)$/;

function urlAsCode(unit: Unit, url: string): Node | undefined {
  const { survey } = unit;
  const [, path, hash] = /^([^#]*)(.*)$/s.exec(url)!;
  if (/^\/[^/]/.test(path) && !survey.resolve(path, unit.path)) {
    const hasBase = /\bbase\s*[:,]/.test(survey.read(survey.setup.viteConfig ?? 'vite.config.js') ?? '');
    return hasBase ? expr`import.meta.env.BASE_URL + ${str(url.slice(1))}` : undefined;
  }
  if (!/^[.~@/]/.test(path) || path.startsWith('//')) return undefined;
  const isComponent = survey.setup.svgComponents === 'default' && path.endsWith('.svg');
  const specifier = (survey.resolve(path, unit.path) ? path : path.replace(/^~\/?/, '')) + (isComponent ? '?url' : '');
  const stem = toComponentName(posix.parse(path).name).replace(/^Page(?=\d|$)/, 'Image');
  const name = ensureImport(unit, specifier, 'default', { local: `${stem[0].toLowerCase()}${stem.slice(1)}Url` });
  return hash ? expr`${name} + ${str(hash)}` : id(name);
}

function sourceSetAsCode(unit: Unit, text: string): Node | undefined {
  const candidates = text.split(',').map((candidate) => /^\s*(\S*)([^]*?)\s*$/.exec(candidate)!);
  const urls = candidates.map(([, url]) => urlAsCode(unit, url));
  if (!urls.some(Boolean)) return undefined;
  const parts = candidates.map(([whole, , size], index) =>
    !urls[index] ? str(whole.trim()) : size ? expr`${urls[index]} + ${str(size)}` : urls[index],
  );
  return parts.length > 1 ? expr`[${parts}].join(', ')` : parts[0];
}

export default defineTransform({
  name: 'asset-urls',
  summary: 'Import the images and media that a template points to',
  run(unit) {
    for (const attribute of unit.find('JSXAttribute')) {
      const tag = tagOf(elementOf(attribute));
      if (!/^(img|source|video|image|use)$/.test(tag)) continue;
      const directive = readDirective(attribute);
      const name = directive?.arg ?? attributeName(attribute);
      const value = name === 'xlink:href' ? directive?.value : attribute.value;
      const url = stringValue(value);
      const component = url && URL_ATTRIBUTES.test(`${tag} ${name}`) && componentAround(attribute);
      if (!component || !setupMarkOf(component)) continue;
      const code = name === 'srcset' ? sourceSetAsCode(unit, url) : urlAsCode(unit, url);
      if (code && value === attribute.value) set(attribute, 'value', container(code));
      else if (code) replace(value!, code);
    }
  },
});
