// Each file of __testfixtures__/plain is an app, in sections headed `-- name --`. `outcomes` lists each component as
// `plain` or by the kind of reason that keeps it on the runtime.
const fs = require('node:fs');
const path = require('node:path');

const folder = path.join(__dirname, '../../__testfixtures__/plain');

function readCase(file) {
  const [, ...parts] = fs.readFileSync(path.join(folder, file), 'utf8').split(/^-- (.*) --\n/m);
  const sections = Object.fromEntries(parts.flatMap((part, index) => (index % 2 ? [] : [[part, parts[index + 1]]])));
  const { steps, outcomes, ...sources } = sections;
  const lines = (text) => text.trim().split('\n');
  return {
    name: path.parse(file).name,
    sources,
    steps: lines(steps),
    outcomes: Object.fromEntries(lines(outcomes).map((line) => line.split(' '))),
  };
}

module.exports = { cases: fs.readdirSync(folder).map(readCase) };
