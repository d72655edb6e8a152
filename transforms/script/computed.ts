// A computed value tracks what it reads, so it needs no list of dependencies.
//   const double = computed(() => n.value * 2)   →   const double = useComputed(() => n.value * 2)
import { defineTransform } from '../shared/transform';
import { convertToHooks } from './hooks';

const HOOKS = { computed: 'useComputed' };

export default defineTransform({
  name: 'computed',
  summary: 'Turn computed into useComputed',
  run: (unit) => convertToHooks(unit, HOOKS),
});
