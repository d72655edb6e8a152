export const quote = (text) => `“${text}”`

export function once(fn) {
  let isDone = false
  return (...args) => {
    if (!isDone) fn(...args)
    isDone = true
  }
}

export function clear(form, name) {
  form[name] = ''
}
