// Each case is a file of one project. «text|message» marks where a problem must start, and a part of its message.
// A case may have no other problem. ´ stands for a backtick, and §{ for the start of a hole.

const members = `
  @State() title = ''
  @State() form = { name: '', tags: [''] }
  @State() rows: { id: number; label: string }[] = []
  @State() user: { name: string } | null = null
  @Action() save() {}
  @Action() remove(id: number) { return { id, at: new Date() } }`

const inView = (markup, more = '', after = '') =>
  `class Page extends Component {${members}\n${more}\n render() { return html´<div>${markup}</div>${after}´ } }`

export const cases = {
  'unknown names and paths': inView(`
    {{ «titel|Page has no "titel". Did you mean "title"?» }} {{ title.length }} {{ «nothing|Page has no "nothing".» }}
    <input v-model="form.«nmae|Did you mean "name"?»"> <b @click="«svae|Did you mean "save"?»" :title :«tilte|"title"»></b>
    <i :class="{ title, «rwos|"rows"» }">{{ Math.max(1, 2) }} {{ «process|has no» }} {{ «html|has no» }} {{ undefined }}</i>`),

  'members that the browser lacks': inView(
    `{{ «secret|It is @Guarded(), so print it with» }} {{ «plain|Mark it with @State()» }} {{ «total|It stays on the server» }}
    <b @click="«helper|Mark it with @Action()»()">{{ «context|It stays on the server» }} {{ hidden }}</b>`,
    `@Guarded() secret = 1; plain = 2; @State() private hidden = 1; helper() {}; @Computed() get total() { return 1 }`,
  ),

  'arguments, holes and results': `declare const ids: number[]; declare const name: string\n${inView(`
    <b @click="remove(«'a'|not assignable to parameter of type 'number'»)" @keyup="«remove|Expected 1 arguments»()"></b>
    §{ids.map((id) => html´<b @click="remove(§{id}); remove(«§{name}|'string' is not assignable»); remove('«§{id}|not assignable»')"></b>´)}
    <b @click="title = (await remove(1)).at; «title|'number' is not assignable» = (await remove(1)).id"></b>
    <b @click="remove(1).«id|Promise»">§{«missing|Cannot find name»}</b>`)}`,

  "the browser's types": inView(
    `{{ due.slice(0, 4) }} {{ due.«getTime|type 'string'»() }} {{ tags.length }} {{ pairs[0]?.[1].toFixed() }}
    <b @click="book('2026-01-01'); book(§{new Date()}); shout(1)"></b> {{ photo?.previewUrl }} {{ photo?.«store|does not exist» }}`,
    `@State() due = new Date(); @State() tags = new Set<string>(); @State() pairs = new Map<string, number>()
    @Upload() photo: UploadedFile | null = null; @Action() book(day: Date) {}; @Vue() shout() { return js´´ }`,
  ),

  'directives and modifiers': inView(
    `<input v-model.«lvie|Did you mean "live"?».debounce.300ms="title" @keydown.«entre|"enter"».k.page-down="save" @click.«prevnt|"prevent"»="save">
    <input v-model="«fed|read-only property»"> <input v-debounce:«titel|"title"».500ms> <input v-watch="'form.«nmae|"name"»'">
    <b v-click="'«svae|has no action "svae"»'" v-dblclick="['remove', 1]" v-submit:«remvoe|"remove"»="[1]" v-poll.2s.«visble|"visible"»="«chek|has no»"></b>
    <b v-loading.own="'«sav|"save"»'" v-dirty.class="'any text'" «v-lodaing|"v-loading"» v-tooltip="title" v-stream="«1|not assignable»"></b>
    <a x-navigate.only.tags x-loading.«atr|"attr"»="disabled" v-click="delete(1)" @click="delete(«'1'|not assignable»); livue.call('«remov|"remove"»')"></a>
    <ul v-sort="remove" v-confirm-leave><li v-sort-item="1">{{ livue.hasUnsaved && livue.connected && $flash[0]?.message }}</li></ul>
    {{ $errors.title }} {{ $errors.«titel|"title"» }} {{ $errors.general }} {{ livue.«lodaing|"loading"» }}
    <input v-model="rows[0].label" @input="title = $event.target.value + $event.target.«vaule|"value"» + $event.target.custom" @keydown="$event.«kye|"key"»; $set('title', 'a')">`,
    `@Reactive() fed = ''; @Action() delete(id: number) {}`,
  ),

  'loops and narrowing': inView(
    `<p v-for="({ id, label }, index) in rows" :key="id">{{ label.«lenght|"length"» + index }} §{html´{{ id.«trim|type 'number'»() }}´} §{this.cell()}</p>
    {{ «label|has no» }} <p v-for="title in title">{{ title.trim() }}</p> <p v-for="(, key) in form">{{ key.length }}</p> <p v-for="n in 3">{{ n.toFixed() }}</p>
    <p v-if="user" @click="user = null">{{ user.name }} §{html´<b @click="title = user.name"></b>´}</p>
    <p v-else-if="title">{{ «user|possibly 'null'».name }}</p> <p v-else></p>
    <p v-for="item in §{[{ size: 1 }]}">§{html´{{ item.«szie|"size"» }}´}</p>`,
    `cell() { return html´<i>{{ label.«toFixed|type 'string'»() }} {{ «lable|"label"» }}</i>´ }`,
  ),

  'inheritance, mixins and custom attributes': `
    const Trim = defineAttribute(class extends Attribute {}, 'property')
    const Quiet = defineAttribute(class extends Attribute { exposes = false }, 'property')
    function WithNote<Base extends abstract new (...args: any[]) => Component>(Base: Base) {
      abstract class Noted extends Base { @State() note = '' }
      return Noted
    }
    abstract class Base extends WithNote(WithDirtyTracking(UsePagination(Component))) {
      @Action() send() {}
      @Trim() trimmed = ''
      @Quiet() quiet = ''
      footer() { return html´{{ own }} {{ «onw|has no» }}´ }
    }
    export default class extends Base {
      static attributes = { listed: State() }
      listed = 1
      @State() own = ''
      override send() {}
      @Composable() useAuth() { return { name: '', signOut(all: boolean) {} } }
      @PiniaStore({ name: 'look' }) preferences = { size: 1 }
      render() { return html´<p @click="send(); nextPage(); pagination.setPage(page); auth.signOut(«1|boolean»); «isDirty|does not have»()">
        {{ note + trimmed + listed + «quiet|does not have» + auth.«nmae|"name"» + pagination.«lastPag|"lastPage"» }}
        {{ stores.look.«szie|"size"» + stores.shop.anything }}</p>´ }
    }`,

  "a child's props and slots": `
    class Row extends Component {
      @Guarded() issueId = 0
      @Modelable() value = ''
      mount(props: { owner: Date; note?: string }) {}
      render() { return html´<p><slot name="footer" :close="1"></slot></p>´ }
    }
    export const components = { row: Row }
    ${inView(`<livue:row :«isue-id|<livue:row> has no prop "isue-id". Did you mean "issue-id"?»="1" :owner="§{new Date()}" key="1" class="a" />
      <livue:row :«issue-id|'string' is not assignable to type 'number'»="§{'a'}" :owner="§{new Date()}" model="«titel|"title"»" />
      <«livue:row|needs the prop "owner"» issue-id="3" /> <livue:«far-awya|"far-away"» /> <livue:unseen any="1" />
      <livue:row :owner="§{new Date()}" v-model:«vaule|"value"».live="form.«nmae|"name"»" @saved="«svae|"save"»($event)">
        <template #footer="{ close, «clsoe|"close"» }">§{html´<b @click="close">{{ «titel|"title"» }}</b>´}</template>
        <template #«foter|"footer"»></template>
      </livue:row>
      <livue:far-away :«sise|"size"»="1" />`)}`,

  'a class in another file': `
    class FarAway extends Component { @State() size = 1; render() { return html´<p></p>´ } }
    export const components = { FarAway }`,

  '@script': inView(
    `{{ words.«trim|type 'number'»() }} {{ «inner|has no» }} <b @click="isOpen = !isOpen; list.push(1); box.showModal(); box.«clsoe|"close"»()"><dialog ref="box"></dialog>§{this.part()}</b>`,
    `part() { return html´{{ words.toFixed() }} {{ «wrods|"words"» }}´ }`,
    `@script
    const words = computed(() => title.value.split(' ').length + «titel|"title"».value + §{1})
    const [isOpen, list, inner] = [ref(false), reactive([]), 1], box = ref(null)
    function later(event) { document.querySelector('.a').focus(); new AbortController(); remove(«'1'|not assignable»); livue.on('a', (data) => data.b) }
    return { words: computed(() => 1), isOpen, list, box }
    @endscript`,
  ),

  '<script setup> and Vue components': `
    declare module 'vue' {
      interface GlobalComponents { FancyBadge: import('vue').DefineComponent<{ tone: 'good' | 'bad' }> }
      interface ComponentCustomProperties { $t(key: string): string }
    }
    ${inView(
      `<Chart :«points|'string' is not assignable»="title" @pick="remove($event.«di|"id"»)" @«pikc|"pick"»="save" data-x="1" :«captoin|"caption"»="title">
        <template #tip="{ point, «piont|"point"» }">{{ point.toFixed() }}</template>
      </Chart>
      <«Chart|needs the prop "points"» /> <«Chrat|"Chart"» /> <fancy-badge «tone|not assignable»="ugly" /> <v-unknown :any="«titel|"title"»" />
      {{ label.«toFixed|type 'string'»() }} {{ $t(«1|not assignable») }} {{ twice(count) }} <b @click="count++"></b>`,
      '',
      `<script setup lang="ts">
      import Chart from './Chart.vue'
      import { twice, type Size, «thrice|no exported member» } from './helpers.js'
      let count: Size = 1
      const label = computed<string>(() => title.value.toUpperCase())
      const «wrong|not assignable»: number = title.value
      </script><style scoped>div { color: red }</style>`,
    )}`,

  'v-bind() in styles': inView(
    '',
    '',
    `<script setup>const gap = ref(2)</script>
    <style scoped>/* v-bind(gone) */ div { color: v-bind(«titel|Did you mean "title"?»); top: v-bind("gap.toFixed() + 'px'") }
    b { content: 'v-bind(text)'; left: v-bind( 'form.«nmae|Did you mean "name"?»' ) }</style>`,
  ),

  'js templates': inView(
    '',
    `@Vue() clear() { return js´state.«titel|"title"» = $args[0]; $el.focus(); livue.sync(); «stat|"state"».title = §{1}; return 1´ }
    @Optimistic(js´state.«rwos|"rows"».pop()´) @Action() pop() {}`,
  ),

  "the server's compile errors": `
    class Two extends Component { render() { return html´<p></p>«<p>|single root element»</p>´ } }
    ${inView(`§{html´<p «onclick|onclick»="§{1}"></p>´} §{html´«<b>|This markup is not valid»´}`)}`,

  'views outside a class': `
    export const free = (id: number) => html´<b @click="anything(§{id})" v-for="item in items">{{ item.a + itemz + $t('a') + «$erors|"$errors"» }}</b><input v-model.«lvie|"live"»="a">´
    export const page = html´<!doctype html><p>{{ not code }}<br><li>´
    export const named = (id: number): ViewOf<Page> => html´<b @click="«remvoe|"remove"»(§{id})">§{html´{{ «titel|"title"» }}´}</b>´
    export const region = html´{{ text }}<p x-data="{ n: 1, list: [] }" @click="list.push(n); «m|has no»++" x-text="«$fetchin|"$fetching"»"></p>´ satisfies ViewOf<null>
    const other = { html: (strings: TemplateStringsArray) => strings }
    export const foreign = other.html´<input v-model.lvie="a">´
    ${inView('')}`,

  'escapes, line ends and ignored elements': inView(
    `\\u{1F600}\\n\\´ é😀\r\n{{ '\\\\n' + «titel|"title"» }}\\\n §{\n1\n} <!-- @vue-ignore --> <p>{{ nope }}</p> <p v-pre>{{ nope }}</p> {{ «nope|has no» }}`,
  ),

  'ordinary errors': `export const «count|not assignable»: number = html´<p>§{[1].map((one) => one.«trim|does not exist»())}</p>´`,
}

export const otherFiles = {
  'helpers.ts': 'export type Size = number\nexport const twice = (size: Size) => size * 2',
  'Chart.vue': `<script setup lang="ts">
    defineProps<{ points: number[]; caption?: string }>()
    defineEmits<{ pick: [point: { id: number }] }>()
    defineSlots<{ tip(props: { point: number }): unknown }>()
    </script><template><svg /></template>`,
}
