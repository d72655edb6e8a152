// Preloaded into the command: makes its Nth change to the disk fail (FAULT=ENOSPC:N) or kill it (FAULT=SIGKILL:N).
const fs = require('node:fs');

const [fault, position] = process.env.FAULT.split(':');
let count = 0;
let depth = 0;

for (const name of ['mkdirSync', 'writeFileSync', 'fchmodSync', 'renameSync', 'unlinkSync', 'rmSync']) {
  const original = fs[name];
  fs[name] = (...args) => {
    if (depth === 0 && ++count === Number(position)) {
      if (name === 'writeFileSync') original(args[0], args[1].slice(0, args[1].length >> 1));
      fs.writeSync(2, 'FAULT INJECTED\n');
      if (!fault.startsWith('SIG')) throw Object.assign(new Error(`${fault}: ${name} failed`), { code: fault });
      process.kill(process.pid, fault);
    }
    depth++;
    try {
      return original(...args);
    } finally {
      depth--;
    }
  };
}
