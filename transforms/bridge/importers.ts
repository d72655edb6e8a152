// Files outside the run follow the components that it has moved, and lose the wrappers that are no longer needed.
import { posix } from 'node:path';
import { migrateFile } from '../pipeline';
import type { ProjectInput } from '../project/Project';
import { newSpecifier } from '../script/import-paths';
import { createSurvey, type Survey, type SurveyInput } from '../survey';
import type { FileResult, TextFile } from '../types';

const SPECIFIER = /(\bfrom\s*|\bimport\s*\(?\s*(?:\/\*.*?\*\/\s*)?)(['"])([^'"\n]+)\2/g;

/** Only the specifiers change, so this works on a component that does not even parse. */
function followInComponent({ path, source }: TextFile, survey: Survey): string {
  return source.replace(SPECIFIER, (whole, before: string, quote: string, written: string) => {
    const specifier = newSpecifier(written, path, survey);
    return specifier ? before + quote + specifier + quote : whole;
  });
}

export function migrateImporters({ files, setup, facts, results, names }: ProjectInput): FileResult[] {
  const selected = results.filter(({ status }) => status !== 'failed').map(({ path }) => path);
  const isSelected = new Set(selected);
  const others = Object.keys(facts).filter((path) => !isSelected.has(path));
  if (!others.length || !names.includes('import-paths')) return [];
  const survey = createSurvey({ files, setup, selected, facts: facts as SurveyInput['facts'] });
  return others.flatMap((path): FileResult[] => {
    const file = { path, source: files.read(path) ?? '' };
    if (posix.extname(path) !== '.vue') {
      const isWrapped = /\b(fromVue|toVue)\(/.test(file.source);
      const chosen = names.filter((name) => name === 'import-paths' || (isWrapped && /^(from|to)-vue$/.test(name)));
      const result = migrateFile(file, { survey, names: chosen });
      return result.status === 'changed' ? [result] : [];
    }
    const source = followInComponent(file, survey);
    if (source === file.source) return [];
    const lists = { extraFiles: [], diagnostics: [], applied: [], pending: [], dependencies: [] };
    return [{ ...lists, path, status: 'changed', output: { path, source }, packages: [...facts[path].packages] }];
  });
}
