export const label = 'new'
