// The yardstick: Vue's own compiler parses and compiles every component under a folder, on one thread.
const fs = require('node:fs');
const path = require('node:path');
const { compileScript, compileStyle, compileTemplate, parse } = require('@vue/compiler-sfc');

const folder = process.argv[2];
console.warn = () => {};

for (const name of fs.readdirSync(folder, { recursive: true }).filter((file) => file.endsWith('.vue'))) {
  const filename = path.join(folder, name);
  const { descriptor } = parse(fs.readFileSync(filename, 'utf8'), { filename });
  const { script, scriptSetup, template, styles } = descriptor;
  const id = 'data-v-0';
  let bindingMetadata;
  try {
    if (script || scriptSetup)
      bindingMetadata = compileScript(descriptor, { id, fs: { fileExists, readFile } }).bindings;
  } catch {
    // Prop types from packages that are not installed. The template is still compiled.
  }
  if (template) {
    const expressionPlugins = (scriptSetup ?? script)?.lang?.startsWith('ts') ? ['typescript'] : [];
    const compilerOptions = { bindingMetadata, expressionPlugins };
    compileTemplate({ id, filename, source: template.content, ast: template.ast, compilerOptions });
  }
  for (const { content, scoped } of styles) compileStyle({ id, filename, source: content, scoped });
}

function fileExists(file) {
  return fs.statSync(file, { throwIfNoEntry: false })?.isFile() ?? false;
}

function readFile(file) {
  return fs.readFileSync(file, 'utf8');
}
