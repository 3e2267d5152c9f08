import Aura from '@primeuix/themes/aura'
import LiVue from 'livue'
import { createPinia, defineStore } from 'pinia'
import PrimeVue from 'primevue/config'
import Select from 'primevue/select'
import { createI18n } from 'vue-i18n'
import { createVuetify } from 'vuetify'
import { VApp, VBtn, VList, VListItem, VMenu, VTextField } from 'vuetify/components'
import 'vuetify/styles'
import MyChart from './MyChart.vue'

const vuetify = createVuetify({
  components: { VApp, VBtn, VList, VListItem, VMenu, VTextField },
  theme: { defaultTheme: 'dark' },
})
const i18n = createI18n({
  legacy: false,
  locale: 'en',
  messages: { en: { hello: 'Hello, {name}' }, it: { hello: 'Ciao, {name}' } },
})
const pinia = createPinia()
const useBasket = defineStore('basket', { state: () => ({ items: 0 }) })

LiVue.setup((app) => app.use(vuetify).use(i18n).use(pinia))
LiVue.setup((app) => app.use(PrimeVue, { theme: { preset: Aura } }).component('PSelect', Select))
LiVue.setup((app) => {
  app.component('MyChart', MyChart)
  app.provide('useBasket', useBasket)
  app.directive('focus', { mounted: (element: HTMLElement) => element.focus() })
  app.directive('tooltip', (element: HTMLElement, { value }) => void (element.title = String(value)))
})

Object.assign(window, { pinia })
