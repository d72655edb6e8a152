// A module that comes to hold JSX needs an extension that allows it.
import { question } from '../survey/questions';
import type { Node } from './ast/nodes';
import type { Unit } from './unit';

const importersByFullName = question('full-name-importers', (survey, path) =>
  Object.entries(survey.facts)
    .filter(([importer, { imports }]) =>
      imports.some((name) => /\.[jt]s$/.test(name) && survey.resolve(name, importer) === path),
    )
    .map(([importer]) => importer),
);

export function allowJsx(unit: Unit, place: Node): void {
  const before = unit.path;
  unit.path = before.replace(/\.([jt]s)$/, '.$1x');
  const importers = unit.path === before ? [] : importersByFullName(unit.survey, before);
  if (importers.length)
    unit.report('renamed-module', `${importers.join(', ')} must now import this file as ${unit.path}.`, place);
}
