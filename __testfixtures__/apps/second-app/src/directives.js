export const focus = { mounted: (el) => el.focus() }
export const upperCase = (el, { value, instance }) => { el.title = value.toUpperCase() + instance.n }
