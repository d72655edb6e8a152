import { ref } from '@vueshift/runtime';

export function useCounter() {
  const count = ref(0);
  return { count, add: () => count.value++ };
}
