// Judges a migrated file with parsers that the migration itself does not use for scripts.
import { parse } from '@vue/compiler-sfc';
import globals from 'globals';
import typescript from 'typescript-eslint';

const MACRO = /^(define(Props|Emits|Expose|Options|Slots|Model)|withDefaults)$/;
const TOOL_COMMENT = /^(@vr-name|@vue-|eslint)/;
const COMMENT_NODE = 3;

const words = (text) => text.replace(/[\s*/]+/g, ' ').trim();

function analyze(code, filePath) {
  const options = {
    filePath,
    sourceType: 'module',
    range: true,
    comment: true,
    lib: ['esnext', 'dom'],
    jsxPragma: null,
  };
  const { ast, scopeManager } = typescript.parser.parseForESLint(code, options);
  const free = scopeManager.globalScope.through.map(({ identifier }) => identifier.name);
  return { comments: ast.comments.map(({ value }) => value), free };
}

function templateComments(node) {
  return node?.type === COMMENT_NODE ? [node.content] : (node?.children ?? []).flatMap(templateComments);
}

function analyzeOriginal(file, source) {
  if (!file.endsWith('.vue')) return analyze(source, file);
  const { script, scriptSetup, template, styles } = parse(source).descriptor;
  const scripts = [script, scriptSetup]
    .filter(Boolean)
    .map(({ content, lang = 'js' }) => analyze(content, `script.${lang}`));
  const styleComments = styles.flatMap(({ content }) => content.match(/(?<=\/\*)[^]*?(?=\*\/)/g) ?? []);
  return {
    comments: [...scripts.flatMap(({ comments }) => comments), ...templateComments(template?.ast), ...styleComments],
    free: scripts.flatMap(({ free }) => free).filter((name) => !MACRO.test(name)),
  };
}

/** `outputs` holds the migrated file first, then those split from it. Returns [kind, detail] pairs. */
export function findFaults(file, source, outputs) {
  const before = analyzeOriginal(file, source);
  let after;
  try {
    after = analyze(outputs[0].text, outputs[0].path);
  } catch (error) {
    return [['does not parse', `line ${error.lineNumber}: ${error.message}`]];
  }
  const text = words(outputs.map((output) => output.text).join('\n'));
  const lost = before.comments.map(words).filter((comment) => !TOOL_COMMENT.test(comment) && !text.includes(comment));
  const isKnown = (name) => before.free.includes(name) || name in globals.builtin || name in globals.browser;
  return [
    ...lost.map((comment) => ['lost comment', comment.slice(0, 70)]),
    ...[...new Set(after.free)].filter((name) => !isKnown(name)).map((name) => ['newly unbound', name]),
  ];
}
