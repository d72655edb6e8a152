import { ref } from 'vue'
import { onBeforeRouteLeave } from 'vue-router'

export function useDraft() {
  const text = ref('')
  onBeforeRouteLeave(() => !text.value)
  return text
}
