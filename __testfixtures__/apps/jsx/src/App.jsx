import { defineComponent, reactive, ref, withModifiers, withKeys, KeepAlive, Teleport } from 'vue'
import { counter } from './cells'
import Range from './Range.vue'
import { Fn, Heading, List, Old } from './parts'
const vLocal = { mounted(el, { value }) { el.title = value } }
export default defineComponent({
  directives: { local: vLocal },
  setup() {
    const s = reactive({ from: 1, to: 5, label: 'x', name: '', age: 1, pick: 'b', tags: [], n: 0 })
    const list = ref()
    const slots = { default: ({ item }) => <u>{item}</u>, header: () => <li>head {s.n}</li> }
    const common = { class: 'c', onMouseenter: () => console.log('in') }
    return () => (
      <>
        <Heading level={2} class="h" onHit={(l) => console.log('hit', l)}>Title {s.name}</Heading>
        <Range v-models={[[s.from, 'from'], [s.to, 'to', ['big']], [s.label]]}>{{ foot: ({ span }) => <small>{span}</small> }}</Range>
        <Range v-model:from={s.from} v-model={[s.to, 'to']} modelValue={s.label} onUpdate:modelValue={(v) => (s.label = v)} />
        <input id="name" v-model_trim={s.name} onKeyup={withKeys(() => s.n++, ['enter'])} />
        <input id="age" v-model={[s.age, ['number']]} onChange={() => console.log('change', typeof s.age)} />
        <select v-model={s.pick}>{['a', 'b'].map((o) => <option value={o}>{o}</option>)}</select>
        {['p', 'q'].map((t) => <input type="checkbox" id={t} value={t} v-model={s.tags} />)}
        <p v-mark:top_a={s.n} v-local="tip" {...common} class="d">{s.tags.join()} {s.pick} {JSON.stringify(s.age)}</p>
        <p v-mark={[s.name, 'side', ['x', 'y']]} v-html={`<b>${s.n}</b>`} />
        <p v-text={s.label} />
        <List ref={list} items={s.tags} v-slots={slots} />
        <List items={['z']}>{({ item }) => item + s.n}</List>
        <button id="toggle" onClick={withModifiers(() => list.value.toggle(), ['stop'])}>toggle</button>
        <Old v-model={s.n}>{s.n > 1 ? <i>many</i> : null}</Old>
        {counter(s)}
        <Fn start={3} />
        <svg viewBox="0 0 4 4" width="10"><path d="M0 0L4 4" stroke-width={s.n} stroke="red" /></svg>
        <Teleport to="body"><div tabindex="0">{s.n}</div></Teleport>
      </>
    )
  },
})
