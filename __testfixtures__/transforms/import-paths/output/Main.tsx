import { Dynamic, each, observer, useSetup, withVueKeys, type Component } from '@vueshift/runtime'
import Badge from './Badge.component'
import { label } from './Badge'

export default observer(function Main() {
  const pages = useSetup(() => withVueKeys(import.meta.glob<{ default: Component }>('./pages/*.tsx', { eager: true })))

  return (
    <>
      <Badge>{label}</Badge>
      {each(pages, (page, path) => (
        <p key={path}>{path} <Dynamic is={page.default} /></p>
      ))}
    </>
  )
})
