// Lifecycle hooks keep Vue's order and timing.
//   onMounted(load)   →   useMounted(load)
import { defineTransform } from '../shared/transform';
import { convertToHooks } from './hooks';

const HOOKS = {
  onBeforeMount: 'useBeforeMount',
  onMounted: 'useMounted',
  onBeforeUpdate: 'useBeforeUpdate',
  onUpdated: 'useUpdated',
  onBeforeUnmount: 'useBeforeUnmount',
  onUnmounted: 'useUnmounted',
  onActivated: 'useActivated',
  onDeactivated: 'useDeactivated',
  onErrorCaptured: 'useErrorCaptured',
};

export default defineTransform({
  name: 'lifecycle',
  summary: 'Turn onMounted and its kin into hooks',
  run: (unit) => convertToHooks(unit, HOOKS),
});
