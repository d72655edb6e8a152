// Binds KeepAlive to the runtime's component. React's Activity would leave hidden views in the page and stop their effects.
//   <KeepAlive>   →   import { KeepAlive } from '@vueshift/runtime'
import { defineTransform } from '../shared/transform';
import { bindTag } from './tags';

export default defineTransform({
  name: 'keep-alive',
  summary: 'KeepAlive comes from the runtime',
  run: (unit) => void bindTag(unit, 'KeepAlive'),
});
