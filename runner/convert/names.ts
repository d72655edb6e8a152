import { transforms } from '../../transforms';
import { projectTransforms } from '../../transforms/project';
import { suggestion, UsageError } from '../errors';

export const allTransforms: readonly { name: string; summary: string; group?: string }[] = [
  ...transforms,
  ...projectTransforms,
];

interface Choice {
  only: string[];
  skip: string[];
  transformFiles?: string[];
}

/** The names of the transforms to run, in their fixed order. */
export function chooseTransforms({ only, skip, transformFiles = [] }: Choice): string[] {
  const known = [...new Set(allTransforms.flatMap(({ name, group }) => (group ? [name, group] : name)))];
  const unknown = [...only, ...skip].find((name) => !known.includes(name));
  if (unknown !== undefined) {
    throw new UsageError(`There is no transform "${unknown}".${suggestion(unknown, known)} See \`vueshift list\`.`);
  }
  // The user's own transforms read TSX, as ours do.
  const wanted = transformFiles.length ? ['sfc', ...only] : only;
  return allTransforms
    .filter(({ name, group = name }) => !wanted.length || wanted.includes(name) || wanted.includes(group))
    .filter(({ name, group = name }) => !skip.includes(name) && !skip.includes(group))
    .map(({ name }) => name);
}
