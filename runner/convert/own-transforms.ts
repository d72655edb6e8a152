// `--only ./my-transform.ts`: the user's jscodeshift transforms, run on the printed code after ours.
import path from 'node:path';
import type { API, Parser, Transform } from 'jscodeshift';
import { diagnose } from '../../transforms/diagnostics';
import { loadUserModule } from '../config/user-code';
import { messageOf, UsageError } from '../errors';
import { displayPath } from '../paths';
import { failed, withCode, type Finisher } from './results';

export async function loadOwnTransform(location: string): Promise<Finisher> {
  const [exports, { default: jscodeshift }] = await Promise.all([loadUserModule(location), import('jscodeshift')]);
  const transform = (exports.default ?? exports) as Transform;
  if (typeof transform !== 'function')
    throw new UsageError(`${displayPath(location)} must export a function by default.`);
  const name = path.basename(location);

  return async (file, result, folder) => {
    const current = result.output ?? file;
    const absolute = path.join(folder, current.path);
    if (absolute === location || current.path.endsWith('.vue')) return result;
    const ownParser = /\.[cm]?ts$/.test(current.path) ? 'ts' : 'tsx';
    const j = jscodeshift.withParser((exports.parser as string | Parser | undefined) ?? ownParser);
    const diagnostics = [...result.diagnostics];
    const report = (message: string) => diagnostics.push(diagnose('plugin-report', `${name}: ${message}`, file));
    const api: API = { j, jscodeshift: j, report, stats: () => {} };
    try {
      const code = (await transform({ path: absolute, source: current.source }, api, {})) || current.source;
      if (code !== current.source) jscodeshift.withParser(ownParser)(code);
      return withCode({ ...result, diagnostics }, file, code, name);
    } catch (error) {
      return failed(diagnose('transform-failed', `${name}: ${messageOf(error)}`, file));
    }
  };
}
