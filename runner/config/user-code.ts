// Runs the only code of the user's that vueshift ever runs: its config, and transforms given by path.
import fs from 'node:fs';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { digest } from '../digest';
import { messageOf, UsageError } from '../errors';
import { builtFile } from '../installation';
import { displayPath } from '../paths';

async function loaderFor(file: string) {
  const { createJiti } = await import('jiti');
  // The alias lets a config import `defineConfig` where vueshift is not installed.
  return createJiti(file, { alias: { vueshift: builtFile('index.js') }, fsCache: false, moduleCache: false });
}

export async function loadUserModule(file: string): Promise<Record<string, unknown>> {
  try {
    return await (await loaderFor(file)).import(file);
  } catch (error) {
    throw new UsageError(`Cannot load ${displayPath(file)}: ${messageOf(error)}`);
  }
}

const RELATIVE_IMPORT = /\b(?:from|import|require)\s*\(?\s*['"](\.\.?\/[^'"]*)['"]/g;

/** Changes when the file, or a local module that it imports, changes. */
export async function digestOfUserModule(entry: string): Promise<string> {
  const loader = await loaderFor(entry);
  const sources = new Map([[entry, fs.readFileSync(entry, 'utf8')]]);
  for (const [file, source] of sources) {
    for (const [, specifier] of source.matchAll(RELATIVE_IMPORT)) {
      const url = loader.esmResolve(specifier, { parentURL: pathToFileURL(file).href, try: true });
      const found = url && fileURLToPath(url);
      if (found && !sources.has(found)) sources.set(found, fs.readFileSync(found, 'utf8'));
    }
  }
  return digest([...sources.values()].join('\0'));
}
