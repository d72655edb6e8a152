export const money = (n) => `$${n}`
