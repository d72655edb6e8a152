import { declared, observer, useAsyncSetup, useVRef, watch } from '@vueshift/runtime'

export default observer(function MemberCard() {
  const likes = useVRef(0)

  const render = useAsyncSetup(async (resume) => {
    const describe = () => `${name} has ${likes.value}`

    // Stands for a request.
    const name = await resume(Promise.resolve('Ada'))
    watch(likes, () => console.log(describe()))

    return () => <button onClick={() => likes.value++}>{describe()}</button>
  })

  return render?.()
}, declared({ props: [] }))
