import type { ProjectFiles } from '../types';
import type { ProjectSetup } from './setup-types';

export type { Alias, AutoImport, PackageManager, ProjectSetup } from './setup-types';

export function readSetup(files: ProjectFiles): ProjectSetup {
  const manifest = JSON.parse(files.read('package.json') ?? '{}');
  const dependencies = { ...manifest.peerDependencies, ...manifest.devDependencies, ...manifest.dependencies };
  return {
    packageName: '',
    vuePackages: [],
    packageManager: 'npm',
    dependencies,
    typescript: 'typescript' in dependencies,
    bundler: 'vite',
    webRoot: '',
    aliases: [{ find: '@', replacement: 'src' }],
    autoImports: {},
    autoComponents: {},
    autoDirectives: {},
    vueJsx: '@vitejs/plugin-vue-jsx' in dependencies,
    stylePrelude: false,
  };
}
