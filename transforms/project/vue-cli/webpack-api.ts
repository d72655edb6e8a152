// Rewrites what only webpack understands.
//   require('@/assets/logo.png')   →   import logoPng from '@/assets/logo.png'
//   process.env.VUE_APP_TITLE      →   import.meta.env.VUE_APP_TITLE
import { posix } from 'node:path';
import * as t from '@babel/types';
import { camelize } from '@vue/shared';
import { STYLESHEET } from '../../style/languages';
import type { Project } from '../Project';
import type { ConfigFile, Visit } from '../source/ConfigFile';
import { freeName } from '../source/imports';
import { keyOf, removeStatement } from '../source/lists';

const ASSET = /\.(png|jpe?g|gif|svg|webp|avif|ico|bmp|mp[34]|webm|ogg|wav|flac|aac|woff2?|eot|[ot]tf|pdf|json)$/i;
const ENVIRONMENT = /\bprocess\.env(?=\.(VUE_APP_\w+|BASE_URL)\b)/g;
const LEFT_OVER = /(?<![\w.$])(require\s*[.(]|module\.(hot|exports)|__webpack_\w+|process\.env(?!\.NODE_ENV))/;

export function replaceWebpackApi(project: Project, path: string): void {
  const source = project.read(path) ?? '';
  if (path.endsWith('.d.ts') || !LEFT_OVER.test(source)) return;
  project.write(path, source.replace(ENVIRONMENT, 'import.meta.env'));
  if (!path.endsWith('.vue'))
    project.edit(path, (file) => {
      file.rewrite((visit) => replaceRequire(project, file, visit));
      replaceModuleExports(file);
    });
  const left = LEFT_OVER.exec(project.read(path)!.replace(/\/\*[^]*?\*\/|(^|\s)\/\/.*/g, ''));
  if (left)
    project.report('webpack-api', `\`${left[0].replace(/\s*\($/, '')}\` is not defined under Vite.`, path, left[0]);
}

/** webpack lets an importer take either the whole object or its fields, so both are exported. */
function replaceModuleExports(file: ConfigFile): void {
  const [found, other] = file
    .find(t.isAssignmentExpression)
    .filter(({ left }) => /^(module\.)?exports\b/.test(file.textOf(left)));
  const whole = file.statements.find((item) => t.isExpressionStatement(item) && item.expression === found);
  if (!whole || other || file.textOf(found.left) !== 'module.exports') return;
  const { right } = found;
  const keys = t.isObjectExpression(right) ? right.properties.flatMap((item) => keyOf(item) ?? []) : [];
  const names = keys.filter((key) => t.isValidIdentifier(key));
  if (!names.length) return file.splice(found.start!, right.start!, 'export default ');
  const name = unusedName(file, 'exported');
  const [own, fields] = [true, false].map((isOwn) => names.filter((key) => (freeName(file, key) !== key) === isOwn));
  const lines = [
    `export default ${name}`,
    ...(fields.length ? [`export const { ${fields.join(', ')} } = ${name}`] : []),
    ...own.flatMap((key) => {
      const isSame = (right as t.ObjectExpression).properties.some((item) => file.textOf(item) === key);
      return isSame ? `export { ${key} }` : [`const ${key}Field = ${name}.${key}`, `export { ${key}Field as ${key} }`];
    }),
  ];
  const declaration = `const ${name} = ${file.text.slice(right.start!, whole.end!)}`;
  file.splice(whole.start!, whole.end!, `${declaration}\n\n${lines.map((line) => line + file.semicolon).join('\n')}`);
}

function replaceRequire(project: Project, file: ConfigFile, { node, ancestors }: Visit): void {
  if (!t.isCallExpression(node) || !t.isIdentifier(node.callee, { name: 'require' })) return;
  const [request] = node.arguments;
  const [parent, grandparent] = ancestors;
  const takesDefault =
    t.isMemberExpression(parent, { object: node }) && t.isIdentifier(parent.property, { name: 'default' });
  if (!t.isStringLiteral(request)) {
    const url = assetUrl(project, file, request);
    if (url) file.replace(takesDefault ? parent : node, url);
  } else if (t.isExpressionStatement(parent)) {
    // Inside a function or a branch it loads only sometimes, and an import would load it always.
    if (!t.isProgram(grandparent)) return;
    removeStatement(file, parent);
    addImportLine(file, `import ${file.quote(request.value)}`);
  } else if (!STYLESHEET.test(request.value)) {
    const isOwnModule = !ASSET.test(request.value) && ownFolder(project, file, request.value) !== undefined;
    const prefix = isOwnModule && !takesDefault ? '* as ' : '';
    const from = ` from ${file.quote(request.value)}`;
    const known = file.statements.map((statement) =>
      /^import (\* as )?(\w+)( from .*?);?$/.exec(file.textOf(statement)),
    );
    const existing = known.find((match) => match?.[3] === from && (match[1] ?? '') === prefix)?.[2];
    const words = camelize(posix.basename(request.value).replace(/\W+/g, '-')).replace(/\W/g, '');
    const name = existing ?? unusedName(file, t.isValidIdentifier(words) ? words : `file${words}`);
    file.replace(takesDefault ? parent : node, name);
    if (!existing) addImportLine(file, `import ${prefix}${name}${from}`);
  }
}

/** Free in every scope of the file, not only at its top. */
function unusedName(file: ConfigFile, wanted: string): string {
  const isBound = file.find(t.isIdentifier).some(({ name }) => name === wanted);
  return freeName(file, isBound ? `${wanted}Module` : wanted);
}

function addImportLine(file: ConfigFile, line: string): void {
  const last = file.statements.findLast((statement) => t.isImportDeclaration(statement));
  if (last) file.splice(last.end!, last.end!, `\n${line}${file.semicolon}`);
  else file.splice(0, 0, `${line}${file.semicolon}\n\n`);
}

/** The start of a request as a path from the file, when it points into the project. */
function ownFolder(project: Project, file: ConfigFile, request: string): string | undefined {
  if (request.startsWith('.')) return request;
  const alias = project.setup.aliases.find(({ find }) => request.startsWith(`${find}/`));
  if (!alias) return undefined;
  const relative = posix.relative(posix.dirname(file.path), alias.replacement) || '.';
  return (relative.startsWith('.') ? relative : `./${relative}`) + request.slice(alias.find.length);
}

/** Like webpack, it bundles every file that the computed path could name, in any depth of folders. */
function assetUrl(project: Project, file: ConfigFile, request: t.Node | undefined): string | undefined {
  const parts = partsOf(request);
  const [first, ...rest] = parts;
  const start = typeof first === 'string' && ownFolder(project, file, first);
  if (!start || !rest.length) return undefined;
  const last = parts.at(-1);
  const ending = typeof last === 'string' ? posix.extname(`x${last}`) : '';
  const folder = start.replace(/[^/]*$/, '');
  const isAssetFolder = /\b(assets?|images?|img|icons?|media|static)\b/.test(folder);
  if (ending ? !ASSET.test(ending) : !isAssetFolder) return undefined;
  const key = [start, ...rest].map((part) =>
    typeof part === 'string' ? part.replace(/[`\\]|\$\{/g, '\\$&') : `\${${file.textOf(part)}}`,
  );
  const type = /\.tsx?$/.test(file.path) && ending !== '.json' ? '<string>' : '';
  const query = ending === '.json' ? '' : `, query: ${file.quote('?url')}`;
  const pattern = file.quote(`${folder}**/*${ending || '.{png,jpg,jpeg,gif,svg,webp,avif,ico,mp3,mp4,webm,pdf}'}`);
  return `import.meta.glob${type}(${pattern}, { eager: true, import: ${file.quote('default')}${query} })[\`${key.join('')}\`]`;
}

function partsOf(node: t.Node | undefined): (string | t.Node)[] {
  if (t.isStringLiteral(node)) return [node.value];
  if (t.isBinaryExpression(node, { operator: '+' }))
    return [...partsOf(node.left), ...(t.isStringLiteral(node.right) ? [node.right.value] : [node.right])];
  if (!t.isTemplateLiteral(node)) return node ? [node] : [];
  return node.quasis.flatMap((quasi, index) => [quasi.value.cooked ?? '', node.expressions[index]]).filter(Boolean);
}
