// State is made once and kept, and is still read through `.value`.
//   const count = ref(0)   →   const count = useVRef(0)
import { defineTransform } from '../shared/transform';
import { convertToHooks } from './hooks';

const HOOKS = {
  ref: 'useVRef',
  shallowRef: 'useShallowVRef',
  reactive: 'useReactive',
  shallowReactive: 'useShallowReactive',
  readonly: 'useReadonly',
  shallowReadonly: 'useShallowReadonly',
};

export default defineTransform({
  name: 'refs',
  summary: 'Turn ref and reactive into hooks',
  run: (unit) => convertToHooks(unit, HOOKS),
});
