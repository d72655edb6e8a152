// Published packages that ship their .vue sources. They are fetched on first use and never committed.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { parseTarGzip } from 'nanotar';
import { root } from '../build/files.mjs';

/** `folder` holds the package.json to migrate, and `skip` matches what is not source: compiled files and scaffolds. */
export const corpus = [
  { name: 'reka-ui', version: '2.12.0', skip: /^dist\// },
  { name: 'frappe-ui', version: '1.1.0' },
  { name: '@slidev/client', version: '52.20.1' },
  { name: 'vitepress', version: '1.6.4', skip: /^(dist\/node|bin|template)\// },
  { name: 'arco-design-pro-vue', version: '2.7.3', folder: 'arco-design-pro-vite/' },
  { name: '@oruga-ui/oruga-next', version: '0.13.5', skip: /^dist\// },
  { name: 'primevue', version: '5.0.6', skip: /\.mjs(\.map)?$|^umd\// },
];

const cache = path.join(root, 'node_modules/.cache/vueshift/corpus');

export const shortName = ({ name }) => name.replace(/^@/, '').replace('/', '-');

/** The package's sources, as bytes by path. */
export async function sourcesOf(entry) {
  const { name, version, folder = '', skip } = entry;
  const tarball = path.join(cache, `${shortName(entry)}-${version}.tgz`);
  if (!fs.existsSync(tarball)) {
    fs.mkdirSync(cache, { recursive: true });
    execFileSync('npm', ['pack', '--silent', '--ignore-scripts', `${name}@${version}`], { cwd: cache });
  }
  const prefix = `package/${folder}`;
  const files = (await parseTarGzip(fs.readFileSync(tarball)))
    .filter((file) => file.type === 'file' && file.name.startsWith(prefix))
    .map((file) => [file.name.slice(prefix.length), Buffer.from(file.data ?? [])]);
  return new Map(files.filter(([file]) => !skip?.test(file)));
}

export function writeFiles(folder, files) {
  for (const [file, bytes] of files) {
    fs.mkdirSync(path.dirname(path.join(folder, file)), { recursive: true });
    fs.writeFileSync(path.join(folder, file), bytes);
  }
}
