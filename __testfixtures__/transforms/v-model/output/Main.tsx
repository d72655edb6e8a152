import { mergeProps, model, observer, text, useReactive, useVRef } from '@vueshift/runtime'
import Choice from './Choice'
import Stars from './Stars'

export default observer(function Main() {
  const name = useVRef('')
  const form = useReactive({ age: 1, news: 'no', tags: ['a'], stars: 0 })
  const field = 'age'

  return (
    <>
      <input ref={model(name, { trim: true })} className="name" />
      <input ref={model(form, field, { number: true })} className="age" />
      <input ref={model(form, 'news', { trueValue: 'yes', falseValue: 'no' })} className="news" type="checkbox" />
      <input ref={model(form, 'tags')} className="tag" type="checkbox" value="b" />
      <Stars modelValue={form.stars} {...mergeProps({ onUpdateModelValue: (value) => (form.stars = value) }, { onUpdateModelValue: () => (name.value = 'rated') })} />
      <Choice modelValue={name.value} onUpdateModelValue={(value: any) => (name.value = value)} />
      <pre>{text`${name.value} ${form}`}</pre>
    </>
  )
})
