export interface Named {
  name: string
  hidden?: boolean
}
