// The versions that are added to package.json.
import semver from 'semver';

export const VERSIONS = {
  react: '^19.3.0',
  'react-dom': '^19.3.0',
  'react-router-dom': '^7.9.0',
  '@types/react': '^19.3.0',
  '@types/react-dom': '^19.3.0',
  '@vue/compiler-sfc': '^3.5.0',
  '@vitejs/plugin-vue': '^6.0.0',
  '@vitejs/plugin-vue-jsx': '^5.1.0',
  // For projects that leave Vue CLI. Vite 8's minifier rejects the old browser hacks in their stylesheets.
  'fast-glob': '^3.3.3',
  vite: '^7.1.0',
  '@svgr/core': '^8.1.0',
  '@svgr/plugin-jsx': '^8.1.0',
  '@svgr/plugin-svgo': '^8.1.0',
  'vite-plugin-svgr': '^4.5.0',
  'eslint-plugin-react': '^7.37.0',
  'eslint-plugin-react-hooks': '^7.1.0',
  'eslint-config-prettier': '^10.1.0',
  'eslint-plugin-prettier': '^5.5.0',
  'typescript-eslint': '^8.46.0',
  '@typescript-eslint/parser': '^8.46.0',
  '@typescript-eslint/eslint-plugin': '^8.46.0',
  typescript: '~5.9.3',
  sass: '^1.93.0',
  vue: '^3.5.0',
};

/** Each major version of React's plugin works with only some versions of Vite. */
export function reactPluginVersion(vite: semver.SemVer | undefined): string {
  const versions = [
    ['<3', '^1.3.2'],
    ['<4', '^2.2.0'],
    ['<4.2', '^3.0.0'],
    ['<7', '^4.7.0'],
    ['<8', '^5.1.0'],
  ];
  // With a Vite of unknown age, this one accepts the widest span.
  if (!vite) return '^5.2.0';
  return versions.find(([range]) => semver.satisfies(semver.coerce(vite.version)!, range))?.[1] ?? '^6.0.0';
}
