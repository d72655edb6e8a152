export const perms = { install(app) { app.mixin({ data: () => ({ busy: false }), beforeCreate() { const p = this.$options.permission; if (p) this.$can = () => p === 'edit' }, methods: { async run(fn) { this.busy = true; await fn(); this.busy = false } }, beforeUnmount() { this.$options.cleanup?.call(this) } }) } }
export const crud = {
  props: { url: String },
  provide() { return { list: this, reload: this.fetch } },
  data() { return { rows: [], query: { ...this.defaults, page: 1 }, form: this.blank ? this.blank() : {} } },
  computed: { total: { get() { return this.rows.length } }, empty() { return !this.total } },
  watch: { 'query.page': 'fetch', url: { handler() { this.fetch() }, immediate: true }, rows: { handler: 'changed', deep: true } },
  mounted() { this.$refs.input?.focus(); this.$emit('ready', this.$options.name) },
  methods: { fetch() { this.rows = this.source().map(this.mapRow) }, mapRow: (r) => r, changed() { console.log('base changed') }, save() { this.rows.push({ ...this.form }); this.form = this.blank() } },
}
export const hover = { data: () => ({ over: false }), mounted() { this.$el.addEventListener('mouseenter', this.enter) }, methods: { enter() { this.over = true } }, directives: { mark: (el) => (el.dataset.m = 1) }, components: { Star: { render: () => '*' } } }
