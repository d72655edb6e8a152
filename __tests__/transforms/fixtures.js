// __testfixtures__/transforms has a folder for each transform: input/, output/, and the steps to play on it.
const fs = require('node:fs');
const path = require('node:path');

const root = path.join(__dirname, '../../__testfixtures__/transforms');

function readFolder(folder) {
  const entries = fs.readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const files = entries.map((entry) => path.join(entry.parentPath, entry.name));
  return Object.fromEntries(files.map((file) => [path.relative(folder, file), fs.readFileSync(file, 'utf8')]));
}

const fixtures = fs.readdirSync(root).map((name) => {
  const steps = path.join(root, name, 'steps.txt');
  return {
    name,
    outputFolder: path.join(root, name, 'output'),
    input: readFolder(path.join(root, name, 'input')),
    steps: fs.existsSync(steps) ? fs.readFileSync(steps, 'utf8').trim().split('\n') : [],
  };
});

module.exports = { fixtures, readFolder };
