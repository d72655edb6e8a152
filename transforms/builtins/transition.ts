// Binds the two transition tags to the runtime's components, which use the app's CSS as it is.
//   <Transition appear="">   →   import { Transition } from '@vueshift/runtime'   <Transition appear>
import { defineTransform } from '../shared/transform';
import { bindTag, castFlags } from './tags';

export default defineTransform({
  name: 'transition',
  summary: 'Transition and TransitionGroup come from the runtime',
  run(unit) {
    castFlags([...bindTag(unit, 'Transition'), ...bindTag(unit, 'TransitionGroup')], 'appear', 'css');
  },
});
