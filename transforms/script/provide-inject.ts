// Provided values keep their keys, and need no provider element.
//   provide('theme', theme)   →   useProvide('theme', theme)
import { defineTransform } from '../shared/transform';
import { convertToHooks } from './hooks';

const HOOKS = { provide: 'useProvide', inject: 'useInject' };

export default defineTransform({
  name: 'provide-inject',
  summary: 'Turn provide and inject into hooks',
  run: (unit) => convertToHooks(unit, HOOKS),
});
