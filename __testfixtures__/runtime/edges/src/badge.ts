import { h, type FunctionalComponent } from 'vue'

export const Badge: FunctionalComponent<{ level: number }> = (props, { slots }) =>
  h('b', [slots.default?.(), props.level])
Badge.props = ['level']
