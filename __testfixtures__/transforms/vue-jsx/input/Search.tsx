import { computed, defineComponent, ref, type PropType } from 'vue'
import Field from './Field'
import Panel from './Panel.vue'

export default defineComponent({
  props: { words: { type: Array as PropType<string[]>, required: true } },
  emits: ['pick'],
  setup(props, { emit, slots }) {
    const query = ref('')
    const note = ref('')
    const box = ref<HTMLInputElement>()
    const hits = computed(() => props.words.filter((word) => word.includes(query.value)))
    const link = { class: 'link', tabindex: 0 }

    return () => (
      <Panel v-slots={{ title: () => <label for="query">{hits.value.length} hits</label> }}>
        <input id="query" ref={box} v-model_trim={query.value} maxlength={9} required />
        {/* Kept in the page. */}
        <p v-show={!hits.value.length} style="color: red">None</p>
        {hits.value.map((word) => (
          <a {...link} class={[word, { only: hits.value.length === 1 }]} onClick={() => emit('pick', word)}>
            {slots.default?.({ word })}
          </a>
        ))}
        <Field v-model={[note.value, 'text']} onDone={() => box.value?.focus()} />
        <Panel>{{ title: () => [<b>Note</b>, ': '], default: () => <i v-html={note.value} /> }}</Panel>
      </Panel>
    )
  },
})
