import { observer } from '@vueshift/runtime'
import './404.css'

export default observer(function Page404() {
    return (
        <p className="lost">
            {' Not found '}
        </p>
    )
})
