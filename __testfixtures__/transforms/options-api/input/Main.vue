<script lang="ts">
import { computed, defineComponent, h, type PropType } from 'vue'
import Basket from './Basket.vue'
import Names from './Names.vue'
import Shelf from './Shelf.vue'
import { Stars } from './stars'
import Timer from './Timer.vue'
import Heading from './Heading.vue'
import Chooser from './Chooser.vue'
import StarChooser from './StarChooser.vue'

// The shop's front page.
export default defineComponent({
  // Shown in the devtools.
  name: 'ShopFront',
  components: {
    Basket,
    Names,
    Shelf,
    Stars,
    Timer,
    Heading,
    Chooser,
    StarChooser,
    // Too small for a file.
    Rule: { render: () => h('hr') },
  },
  directives: {
    // Marks an element for the tests.
    mark: { mounted: (el, { value }) => el.setAttribute('data-mark', value) },
  },
  provide() {
    return { currency: computed(() => this.currency), opened: this.currency }
  },
  props: {
    stock: { type: Array as PropType<string[]>, default: () => ['tea', 'jam'] },
  },

  // What the page remembers.
  data() {
    return {
      currency: 'EUR', // until the visitor chooses
      /** Newest last. */
      log: [] as string[],
      basket: 'a name that a ref has too',
    }
  },
  methods: {
    add(item: string) {
      const basket = this.$refs.basket as InstanceType<typeof Basket>
      basket.add(item)
      this.log.push(`${basket.lines.length} lines, ${basket.total}`)
    },
    // More to come.
  },
})
</script>

<template>
  <Heading :level="2">Shop</Heading>
  <button v-for="item in stock" :key="item" v-mark="item" :class="item" @click="add(item)">{{ item }}</button>
  <button class="pounds" @click="currency = 'GBP'">Pounds</button>
  <Basket ref="basket" :limit="2" @full="log.push(`full at ${$event}`)" />
  <Rule />
  <p>{{ basket }}: {{ log.join('; ') }}</p>
  <Names />
  <Shelf />
  <Stars :count="log.length" class="stars" />
  <Timer label="Oven" />
  <Chooser :rows="[{ title: 'a' }, { title: 'b' }]" />
  <StarChooser :rows="[{ title: 'c' }, { title: 'dd' }]" :note="currency" />
</template>
