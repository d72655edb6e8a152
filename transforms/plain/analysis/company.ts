// Which other files may run code in the same update as a component. An effect keeps its order only among effects.
import type { Survey } from '../../survey';
import { question } from '../../survey/questions';
import {
  filesThat,
  importersOf,
  isBarrelFile,
  isComponentFile,
  isImportedByPattern,
  sourcesOf,
  type Trait,
} from './project';

/** A file, and the components that render it or call it. */
function holdersOf(path: string, survey: Survey): Set<string> {
  const holders = new Set([path]);
  for (const file of holders) {
    for (const importer of importersOf(file, survey))
      if (!isComponentFile(file) || isComponentFile(importer) || isBarrelFile(importer, survey)) holders.add(importer);
  }
  return new Set([...holders].filter(isComponentFile));
}

const isInUse = (path: string, survey: Survey): boolean =>
  [...holdersOf(path, survey)].some(
    (file) => isImportedByPattern(file, survey) || !importersOf(file, survey).every(isComponentFile),
  );

/** The files with a trait that may be on the page with a component. Two pages never are, but a layout is with any. */
export function companionsThat(trait: Trait, path: string, survey: Survey, { exceptAbove = false } = {}): string[] {
  if (!isInUse(path, survey)) return [];
  const own = holdersOf(path, survey);
  const layouts = new Set(filesThat('showsRoutes', survey).flatMap((file) => [...holdersOf(file, survey)]));
  const isEverywhere = (file: string): boolean => layouts.has(file) || isImportedByPattern(file, survey);
  const isWithAll = [...own].some(isEverywhere);
  return filesThat(trait, survey).filter((other) => {
    if (other === path || (exceptAbove && own.has(other)) || !isInUse(other, survey)) return false;
    return isWithAll || [...holdersOf(other, survey)].some((file) => own.has(file) || isEverywhere(file));
  });
}

export const filesMentioning = question('mentions', (survey, text) =>
  sourcesOf(survey).flatMap(([path]) => (survey.read(path)!.includes(text) ? [path] : [])),
);
