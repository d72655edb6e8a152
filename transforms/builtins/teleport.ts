// Binds Teleport to the runtime's component. Unlike `createPortal`, it can be disabled, and its events follow the DOM.
//   <Teleport to="body" defer="">   →   import { Teleport } from '@vueshift/runtime'   <Teleport to="body" defer>
import { defineTransform } from '../shared/transform';
import { bindTag, castFlags } from './tags';

export default defineTransform({
  name: 'teleport',
  summary: 'Teleport comes from the runtime',
  run(unit) {
    castFlags(bindTag(unit, 'Teleport'), 'disabled', 'defer');
  },
});
