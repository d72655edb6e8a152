export function submit() {
  this.sent++
  this.age += 10
}
