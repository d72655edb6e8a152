// All that happens to one file, in whichever thread: our transforms, plugins, the user's transforms, Prettier.
import path from 'node:path';
import { diagnose } from '../../transforms/diagnostics';
import { describeFile, migrateFile, type FileFacts } from '../../transforms/pipeline';
import type { Survey } from '../../transforms/survey';
import type { FileResult, TextFile } from '../../transforms/types';
import { migrateWithPlugins } from '../plugins/file-hooks';
import type { Plugin } from '../plugins/plugin';
import type { Recipe, Task } from '../pool/protocol';
import { createFormatter } from './format';
import { chooseTransforms } from './names';
import { loadOwnTransform } from './own-transforms';
import { failed, type Finisher } from './results';

/** The package that files belong to. Its folder starts at the run's root. */
export interface Place {
  folder: string;
  survey: Survey;
}

export interface Converter {
  /** Only a migration needs its place. */
  perform(task: Task, place?: Place): FileFacts | FileResult | Promise<FileResult>;
}

export async function createConverter(recipe: Recipe, plugins: Plugin[]): Promise<Converter> {
  const names = chooseTransforms(recipe);
  const ownTransforms = await Promise.all(recipe.transformFiles.map(loadOwnTransform));
  const formatterFor = createFormatter(recipe.boundary, recipe.format);
  const hasFileHooks = plugins.some((plugin) => plugin.afterParse ?? plugin.afterTransform ?? plugin.afterPrint);

  /** Gives a promise only where a step needs one. */
  function migrate(file: TextFile, place: Place): FileResult | Promise<FileResult> {
    const { survey } = place;
    const finishers = [...ownTransforms, ...formatterFor(path.join(recipe.root, place.folder, file.path))];
    if (!hasFileHooks && !finishers.length) return explainOverflow(file, migrateFile(file, { survey, names }));
    return migrateInSteps(file, place, finishers);
  }

  async function migrateInSteps(file: TextFile, place: Place, finishers: Finisher[]): Promise<FileResult> {
    const { survey } = place;
    const folder = path.join(recipe.root, place.folder);
    let result = hasFileHooks
      ? await migrateWithPlugins(file, { survey, names }, plugins)
      : migrateFile(file, { survey, names });
    for (const finish of finishers) if (result.status !== 'failed') result = await finish(file, result, folder);
    return explainOverflow(file, result);
  }

  return { perform: ({ kind, file }, place) => (kind === 'describe' ? describeFile(file) : migrate(file, place!)) };
}

/** Brackets and tags are measured beforehand. A chain of thousands of operators shows only here. */
function explainOverflow(file: TextFile, result: FileResult): FileResult {
  if (!result.diagnostics.some(({ message }) => message.includes('Maximum call stack size'))) return result;
  return failed(diagnose('nesting-too-deep', 'An expression or a chain of branches is past the nesting limit.', file));
}
