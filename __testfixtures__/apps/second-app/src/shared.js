import { reactive } from 'vue'
export const shared = reactive({ total: 0 })
