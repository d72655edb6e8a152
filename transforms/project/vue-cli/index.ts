// Moves a Vue CLI project to Vite: its config, its page, its scripts, and what its code asked of webpack.
//   "serve": "vue-cli-service serve"   →   "serve": "vite"
import * as t from '@babel/types';
import { STYLESHEET } from '../../style/languages';
import { dropTildes } from '../../style/tilde';
import type { Project } from '../Project';
import { exportedObject } from '../read/build-config';
import { readManifest } from '../read/manifest';
import { ConfigFile } from '../source/ConfigFile';
import { setValue } from '../source/json';
import { keyOf, propertyOf } from '../source/lists';
import { writeViteConfig } from './config';
import { movePage } from './page';
import { replaceWebpackApi } from './webpack-api';

const COMMANDS: Record<string, string> = {
  serve: 'vite',
  build: 'vite build',
  lint: 'eslint --ext .js,.jsx,.ts,.tsx src',
};
const FLAGS: [RegExp, string][] = [
  [/--dest\b/, '--outDir'],
  [/ --(modern|no-module|report(-json)?|no-fix|copy)\b/g, ''],
];

export function migrateVueCli(project: Project): void {
  if (project.setup.bundler === 'vue-cli') {
    writeViteConfig(project);
    movePage(project);
    replaceCommands(project);
    removeBabelConfig(project);
  } else if (!('@vue/cli-service' in project.setup.dependencies)) {
    return;
  }
  for (const path of project.matching(STYLESHEET).filter((sheet) => !sheet.startsWith('public/'))) {
    const text = project.read(path);
    if (text) project.write(path, dropTildes(text));
  }
  for (const path of project.matching(/^src\/.*\.([jt]sx?|vue)$/)) replaceWebpackApi(project, path);
}

function replaceCommands(project: Project): void {
  project.edit('package.json', (file) => {
    for (const [name, script] of Object.entries(readManifest(project).scripts ?? {})) {
      const converted = script.replace(
        /vue-cli-service +([\w:-]+)([^&|;]*)/g,
        (whole, command: string, flags: string) => {
          if (COMMANDS[command])
            return COMMANDS[command] + FLAGS.reduce((text, [from, to]) => text.replace(from, to), flags);
          project.report('vue-cli-option', `Vite has no "${command}" command.`, 'package.json', whole);
          return whole;
        },
      );
      if (converted !== script) setValue(file, ['scripts', name], converted);
    }
  });
}

/** Only when it does nothing but load Vue CLI's preset, and no test runner reads it. */
function removeBabelConfig(project: Project): void {
  const file = ConfigFile.open('babel.config.js', project.read('babel.config.js'));
  const config = file && exportedObject(file);
  if (!config || JSON.stringify(readManifest(project).scripts ?? {}).includes('vue-cli-service')) return;
  const presets = propertyOf(config, 'presets')?.value;
  const isPlain =
    config.properties.every((item) => keyOf(item) === 'presets') &&
    t.isArrayExpression(presets) &&
    presets.elements.length === 1;
  if (isPlain && file.text.includes('@vue/')) project.remove(file.path);
  else project.report('vue-cli-option', 'Vite does not run Babel, so this configuration has no effect.', file.path);
}
