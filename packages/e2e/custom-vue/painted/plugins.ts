import {
  DialogContent,
  DialogPortal,
  DialogRoot,
  DialogTitle,
  DialogDescription,
  DialogTrigger,
  SwitchRoot,
  TabsContent,
  TabsList,
  TabsRoot,
  TabsTrigger,
} from 'reka-ui'
import { h, type App } from 'vue'
import { createI18n } from 'vue-i18n'
import { createVuetify } from 'vuetify'
import { VApp, VBtn, VCard, VChip, VDialog, VList, VListItem, VMain, VTextField } from 'vuetify/components'
import 'vuetify/styles'

const reka = {
  DialogContent,
  DialogDescription,
  DialogPortal,
  DialogRoot,
  DialogTitle,
  DialogTrigger,
  SwitchRoot,
  TabsContent,
  TabsList,
  TabsRoot,
  TabsTrigger,
}
const isServer = typeof window === 'undefined'

/** What both sides register. It returns Vuetify's theme, for the layout. */
export function registerPlugins(app: App, locale: string): string {
  const vuetify = createVuetify({
    ssr: true,
    components: { VApp, VBtn, VCard, VChip, VDialog, VList, VListItem, VMain, VTextField },
    theme: { defaultTheme: 'light' },
  })
  const messages = { en: { hello: 'Hello, {name}' }, it: { hello: 'Ciao, {name}' } }
  app.use(vuetify).use(createI18n({ legacy: false, locale, messages }))
  for (const [name, component] of Object.entries(reka)) app.component(name, component)
  app.component('NeedsWindow', { setup: () => () => h('output', `On ${window.location.hostname}`) })
  app.component('TwoFaced', () =>
    h('p', isServer ? { hidden: true, style: { top: 0 }, 'data-server': 1 } : { style: { left: 0 } }, 'Face'),
  )
  return vuetify.theme.styles.value
}
