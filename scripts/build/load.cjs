// Loads the bundle with V8's compiled code from the build, which halves the start of the command and of each worker.
const fs = require('node:fs');
const path = require('node:path');
const vm = require('node:vm');

const bundleFile = (folder) => path.join(folder, 'vueshift.js');
const cacheFile = (folder) => path.join(folder, 'vueshift.cache');

/** V8 checks little more than the source's length, so a cache starts with the digest that the bundle starts with. */
const headerFor = (source) =>
  Buffer.from(`${source.slice(0, source.indexOf('\n'))} ${process.version} ${process.platform} ${process.arch}\n`);

function evaluate(source, folder, cachedData) {
  const script = new vm.Script(source, { filename: bundleFile(folder), cachedData });
  const bundle = { exports: {} };
  script.runInThisContext()(bundle, bundle.exports, require, folder, bundleFile(folder));
  return { script, entries: bundle.exports };
}

function load() {
  const source = fs.readFileSync(bundleFile(__dirname), 'utf8');
  const header = headerFor(source);
  const cache = fs.existsSync(cacheFile(__dirname)) ? fs.readFileSync(cacheFile(__dirname)) : undefined;
  const fits = cache?.subarray(0, header.length).equals(header);
  return evaluate(source, __dirname, fits ? cache.subarray(header.length) : undefined).entries;
}

module.exports = { bundleFile, cacheFile, evaluate, headerFor, load };
