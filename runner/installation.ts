// Where vueshift's own built files are. Only meaningful once bundled into dist/.
import path from 'node:path';

export { version } from '../package.json';
export { name as runtimeName, version as runtimeVersion } from '../runtime/package.json';

export const builtFile = (name: string): string => path.join(import.meta.dirname, name);
