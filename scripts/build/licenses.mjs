import fs from 'node:fs';
import path from 'node:path';
import { root } from './files.mjs';

/** The licence of each package that has code among a bundle's inputs. */
export function licensesOf(inputs) {
  const folders = new Set(inputs.flatMap((file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []));
  const notices = [...folders].sort().map((folder) => {
    const read = (name) => fs.readFileSync(path.resolve(root, folder, name), 'utf8');
    const { name, version, license } = JSON.parse(read('package.json'));
    const file = fs.readdirSync(path.resolve(root, folder)).find((entry) => /^licen[sc]e/i.test(entry));
    return `${name} ${version} (${license})\n\n${file ? read(file).trim() : ''}\n`;
  });
  return notices.join(`\n${'-'.repeat(80)}\n\n`);
}
