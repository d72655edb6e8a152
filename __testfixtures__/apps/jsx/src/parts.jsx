import { defineComponent, ref, Transition, Fragment, cloneVNode } from 'vue'
export const Heading = (props, { slots, attrs, emit }) => { const Tag = `h${props.level}`; return <Tag {...attrs} onClick={() => emit('hit', props.level)}>{slots.default()}</Tag> }
Heading.props = ['level']
Heading.emits = ['hit']
Heading.inheritAttrs = false
export const List = defineComponent({
  name: 'List',
  props: { items: Array },
  setup(props, { slots, expose }) {
    const open = ref(true)
    expose({ toggle: () => (open.value = !open.value) })
    const renderRow = (item, i) => <li key={item} class={{ odd: i % 2 }} style={{ marginLeft: i + 'px' }}>{slots.default ? slots.default({ item }) : item}</li>
    return () => {
      if (!open.value) return <p>closed</p>
      const { items } = props
      return <ul>{slots.header?.()}{items.map(renderRow)}{items.length && <li>end</li>}</ul>
    }
  },
})
export const Old = defineComponent({
  props: ['modelValue'],
  emits: ['update:modelValue'],
  data() { return { text: '', on: false } },
  methods: { row() { return <b onClick={() => this.$emit('update:modelValue', this.modelValue + 1)}>{this.modelValue}</b> } },
  render() { return <div id="old"><input id="oldtext" vModel={this.text} /><input id="oldon" type="checkbox" v-model={this.on} /><span vShow={this.on}>{this.text}</span>{this.row()}{this.$slots.default?.()}</div> },
})
export const Fn = defineComponent((props) => { const n = ref(props.start); return () => <button id="fn" onClick={() => n.value++}>{n.value}</button> }, { props: ['start'] })
