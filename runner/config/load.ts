import fs from 'node:fs';
import path from 'node:path';
import { displayPath } from '../paths';
import { checkConfig, type Config } from './config';
import { loadUserModule } from './user-code';

const NAMES = ['ts', 'js', 'mjs', 'mts', 'cjs'].map((extension) => `vueshift.config.${extension}`);

export const findConfig = (folder: string): string | undefined =>
  NAMES.map((name) => path.join(folder, name)).find((file) => fs.existsSync(file));

export async function loadConfig(file: string): Promise<Config> {
  const exports = await loadUserModule(file);
  const config = await (exports.default ?? exports);
  checkConfig(config, displayPath(file));
  return config as Config;
}
