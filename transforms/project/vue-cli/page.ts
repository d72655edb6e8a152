// public/index.html, a template that webpack filled in, becomes Vite's index.html.
//   <link href="<%= BASE_URL %>favicon.ico">   →   <link href="/favicon.ico">
import { escapeHtml } from '@vue/shared';
import type { Project } from '../Project';

const TEMPLATE = 'public/index.html';
const DEFAULT_PAGE = `<!doctype html>
<html>
  <head>
    <meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <title><%= htmlWebpackPlugin.options.title %></title>
  </head>
  <body>
    <div id="app"></div>
  </body>
</html>
`;

export function movePage(project: Project): void {
  if (project.read('index.html') !== undefined) {
    return project.report('vue-cli-option', `Vite will serve this page, and not ${TEMPLATE}.`, 'index.html');
  }
  const template = project.read(TEMPLATE);
  const filled = (template ?? DEFAULT_PAGE).replace(/<%[=-]?\s*([^]*?)\s*%>/g, (whole, expression: string) => {
    const name = expression.replace(/^process\.env\./, '');
    if (name === 'BASE_URL') return '/';
    if (/^VUE_APP_\w+$/.test(name)) return `%${name}%`;
    if (/^(htmlWebpackPlugin\.options\.title|webpackConfig\.name)$/.test(name))
      return escapeHtml(project.setup.packageName);
    project.report('webpack-api', 'Vite does not fill in this part of the page.', TEMPLATE, whole);
    return whole;
  });
  const [entry] = project.matching(/^src\/main\.[jt]sx?$/);
  if (!entry)
    project.report(
      'vue-cli-option',
      'The entry file was not found; name it in the script tag of index.html.',
      'package.json',
    );
  const script = `<script type="module" src="/${entry ?? 'src/main.js'}"></script>`;
  const page = filled.replace(
    /([ \t]*)<\/body>|$/i,
    (end, indent = '') => `${indent}${indent || '  '}${script}\n${end}`,
  );
  if (template === undefined) project.write('index.html', page);
  else project.move(TEMPLATE, 'index.html', page);
}
