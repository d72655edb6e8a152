export { default as sorting } from './sorting'
export * from './forms'
export { default as Panel } from '../Panel.vue'
