// A watcher is started once, and stops with its component.
//   watch(id, load)   →   useWatch(id, load)
import { defineTransform } from '../shared/transform';
import { convertToHooks } from './hooks';

const HOOKS = {
  watch: 'useWatch',
  watchEffect: 'useWatchEffect',
  watchPostEffect: 'useWatchPostEffect',
  watchSyncEffect: 'useWatchSyncEffect',
};

export default defineTransform({
  name: 'watch',
  summary: 'Turn watch and watchEffect into hooks',
  run: (unit) => convertToHooks(unit, HOOKS),
});
