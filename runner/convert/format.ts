import path from 'node:path';
import { diagnose } from '../../transforms/diagnostics';
import type { TextFile } from '../../transforms/types';
import { messageOf } from '../errors';
import { diagnosticAt } from '../report/report';
import { relativePath } from '../paths';
import { configFinder, readOptions } from './prettier-config';
import type { Finisher } from './results';

/** Gives the formatting step for a file, if it has one. Unless told, only files that a Prettier config covers do. */
export function createFormatter(boundary: string, isWanted: boolean | undefined): (location: string) => Finisher[] {
  const configOf = configFinder(boundary);
  return (location) => {
    const config = isWanted === false ? undefined : configOf(path.dirname(location));
    return config || isWanted ? [formatWith(config, boundary, isWanted === true)] : [];
  };
}

function formatWith(config: string | undefined, boundary: string, always: boolean): Finisher {
  return async (file, result, folder) => {
    if (!result.output) return result;
    const prettier = await import('prettier');
    const ignorePath = [folder, boundary].map((place) => path.join(place, '.prettierignore'));
    const diagnostics = [...result.diagnostics];

    async function format(output: TextFile): Promise<TextFile> {
      const filepath = path.join(folder, output.path);
      const { ignored, inferredParser } = await prettier.getFileInfo(filepath, { ignorePath, resolveConfig: false });
      if (ignored || !inferredParser) return output;
      let options = {};
      try {
        if (config) options = await readOptions(config, filepath);
      } catch (error) {
        const message = `Prettier's configuration was not used: ${messageOf(error)}.`;
        diagnostics.push(diagnosticAt('not-formatted', message, { file: relativePath(folder, config!) }));
        if (!always) return output;
      }
      try {
        // The writer restores the file's own line ends.
        const overrides = { filepath, parser: inferredParser, endOfLine: 'lf' as const };
        return { ...output, source: await prettier.format(output.source, { ...options, ...overrides }) };
      } catch (error) {
        diagnostics.push(
          diagnose('not-formatted', `Prettier failed on ${output.path}: ${messageOf(error).split('\n')[0]}`, file),
        );
        return output;
      }
    }

    const [output, ...extraFiles] = await Promise.all([result.output, ...result.extraFiles].map(format));
    return { ...result, output, extraFiles, diagnostics };
  };
}
