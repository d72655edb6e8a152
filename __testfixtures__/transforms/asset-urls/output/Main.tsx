import { observer } from '@vueshift/runtime'
import dotUrl from './dot.svg'

export default observer(function Main() {
  return (
    <>
      <img src={dotUrl} alt="" />
      <img srcSet={[dotUrl + ' 1x', dotUrl + ' 2x'].join(', ')} alt="" />
      <svg width="4" height="4"><use href="#dot" /></svg>
    </>
  )
})
