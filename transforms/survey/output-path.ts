import { posix } from 'node:path';
import type { Survey } from './index';

export function outputPathOf(survey: Survey, path: string): string {
  if (!survey.isSelected(path)) return path;
  const source = survey.read(path) ?? '';
  const hasScript = /^\s*<script\b/m.test(source) || /<\/script>/.test(source);
  const isTyped = hasScript
    ? /<script\b(?:"[^"]*"|'[^']*'|[^>"'])*?\s(lang=["']?tsx?\b|src=["'][^"']+\.tsx?["'])/.test(source)
    : survey.setup.typescript;
  const stem = path.slice(0, -'.vue'.length);
  return `${stem}${takenStems(survey).has(stem.toLowerCase()) ? '.component' : ''}${isTyped ? '.tsx' : '.jsx'}`;
}

/** What an import without an extension already means. */
function takenStems(survey: Survey): Set<string> {
  return survey.once('stems', () => {
    const modules = survey.files.paths.filter((path) => /\.([cm]?[jt]sx?|json)$/.test(path));
    const stems = modules.map((path) => path.replace(/(\.d)?\.\w+$/, '').toLowerCase());
    return new Set([...stems, ...stems.filter((stem) => stem.endsWith('/index')).map(posix.dirname)]);
  });
}
