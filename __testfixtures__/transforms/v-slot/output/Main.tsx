import { Lazy, observer, text, useVRef } from '@vueshift/runtime'
import Dialog from './Dialog'

export default observer(function Main() {
  const user = useVRef<{ name: string } | null>(null)
  const columns = ['a.b', 'c']

  return (
    <>
      <button onClick={() => (user.value = user.value ? null : { name: 'Ines' })}>Toggle</button>
      <Dialog
        open={!!user.value}
        renderTitle={({ level }) => (
          // Never evaluated while closed.
          <>{text`${level}: ${user.value!.name}`}</>
        )}
        renderSideNote={user.value ? () => (
          <i onClick={() => console.log(user.value!.name)}>{user.value!.name}</i>
        ) : undefined}
        slots={{ ...Object.fromEntries(columns.map((column) => [column, () => column])) }}
      >
        <Lazy>{() => <p>Hello {user.value!.name}</p>}</Lazy>
      </Dialog>
    </>
  )
})
