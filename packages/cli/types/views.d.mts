// The types that a view has in the browser. `livue check` adds this file to the project, beside its views,
// and the code that it generates for them refers to the global `$$LiVue`.
import type { LiVueApi, LivueHelper } from 'livue'
import type { UploadedFile } from 'livue/server'
import type * as Vue from 'vue'

type Open = Record<string, any>
type Callable = (...args: any[]) => any
type IsAny<Value> = 0 extends 1 & Value ? true : false
type Methods<Value> = {
  [Key in keyof Value]-?: IsAny<Value[Key]> extends true ? never : Value[Key] extends Callable ? Key : never
}[keyof Value]

interface FileData {
  ref: string
  originalName: string
  mimeType: string
  size: number
  previewUrl: string | null
}

/** A server value once it has travelled. A class decides its own form, so an instance of one is unchecked. */
type InBrowser<Value> = unknown extends Value
  ? Value
  : Value extends string | number | boolean | null | undefined | void
    ? Value
    : Value extends Date | bigint
      ? string
      : Value extends readonly unknown[]
        ? { -readonly [Index in keyof Value]: InBrowser<Value[Index]> }
        : Value extends UploadedFile
          ? FileData
          : Value extends ReadonlyMap<infer Key, infer Item>
            ? [InBrowser<Key>, InBrowser<Item>][]
            : Value extends ReadonlySet<infer Item>
              ? InBrowser<Item>[]
              : Value extends { toJSON(): infer Plain }
                ? InBrowser<Plain>
                : [Methods<Value>] extends [never]
                  ? { -readonly [Key in keyof Value]: InBrowser<Value[Key]> }
                  : any

type Action<Method> = Method extends (...args: infer Args) => infer Result
  ? (...args: InBrowserList<Args>) => Promise<InBrowser<Awaited<Result>>>
  : any
type InBrowserList<Args extends unknown[]> = { [Index in keyof Args]: InBrowser<Args[Index]> }

/** JavaScript cannot say what an empty list or a null will hold later, so those are unchecked. */
type Loose<Value> = [Value] extends [null | undefined]
  ? any
  : [Value] extends [never[]]
    ? any[]
    : Value extends Callable | readonly unknown[] | Vue.Ref
      ? Value
      : Value extends object
        ? [keyof Value] extends [never]
          ? Open
          : { [Key in keyof Value]: Loose<Value[Key]> }
        : Value

/** `Inner`, and what it does not hide of `Outer`. Most hide nothing, and a plain intersection is much quicker. */
type Over<Inner, Outer> = string extends keyof Inner
  ? Inner & Outer
  : [keyof Inner & keyof Outer] extends [never]
    ? Inner & Outer
    : Inner & { [Key in keyof Outer as Key extends keyof Inner ? never : Key]: Outer[Key] }

type SomeGlobals<Name extends string> = {
  [Key in Name]: Key extends keyof typeof globalThis ? (typeof globalThis)[Key] : any
}

/** Without the DOM library, the map has no tags. */
type ElementOf<Tag> = Tag extends keyof HTMLElementTagNameMap ? HTMLElementTagNameMap[Tag] : any
type NamedKeys<Value> = Value extends unknown
  ? keyof { [Key in keyof Value as string extends Key ? never : Key]: true }
  : never
/** An element of any kind. It lists the members of all kinds, so that a near miss of one can be reported. */
type AnyElement = Record<NamedKeys<HTMLElementTagNameMap[keyof HTMLElementTagNameMap]>, any> & Open

/** What one component gives its views. */
interface Shape {
  fields: object
  actions: object
  /** Composables and `pagination`. */
  provided: object
  /** Private members, and those that a subclass adds. */
  unchecked: object
  stores: object
  /** The `ref` names of its children. */
  refs: object
}

interface HelperOverrides<Own extends Shape> {
  readonly $el: any
  readonly $parent: any
  readonly state: Own['fields'] & Own['unchecked']
  readonly refs: Own['refs']
  readonly stores: Own['stores'] & Open
  readonly errors: { [Key in keyof Own['fields']]: any } & Open
  call(method: string, ...params: unknown[]): Promise<any>
  stream(method: string, ...params: unknown[]): Promise<any>
  get(path: string): any
  getOriginal(path?: string): any
  on(name: string, listener: (data: any) => unknown): () => void
  watch(
    path: string | (() => unknown),
    callback: (value: any, previous: any) => void,
    options?: Vue.WatchOptions,
  ): () => void
  store(name: string, definition?: Open & ThisType<any>, options?: { scope?: 'component' | 'global' }): any
  useStore(name: string): any
  useGlobalStore(name: string): any
}
interface Helper<Own extends Shape>
  extends HelperOverrides<Own>, Omit<LivueHelper, keyof HelperOverrides<Shape>> {}

/** Each function of `livue` also has a short form, such as `$set`. */
type ShortForms<Full> = {
  [Key in Methods<Full> & string as Key extends `$${string}` ? Key : `$${Key}`]: Full[Key]
}

type Request = (url: string, options?: Open) => Promise<void>

/** The names that every template and script has. `$get` is the request, and not `livue.get`. A new one goes here. */
interface SharedNames<Own extends Shape> extends Omit<ShortForms<Helper<Shape>>, '$get'> {
  livue: Helper<Own>
  LiVue: LiVueApi
  /** The first validation message of each field. */
  $errors: { [Key in keyof Own['fields']]?: string } & Record<string, string | undefined>
  $flash: { id: string | number; kind: string; message: string; dismiss(): void }[]
  $slots: Open
  $slotProps: any
  $modelErrors: SharedNames<Own>['$errors']
  $lazy: { failed: boolean; retry(): Promise<unknown> }
  stores: Helper<Own>['stores']
  store: Helper<Own>['store']
  useStore: Helper<Own>['useStore']
  $get: Request
  $post: Request
  $put: Request
  $patch: Request
  $delete: Request
  $postx: Request
  $putx: Request
  $patchx: Request
  $deletex: Request
  $action: Request & Record<'get' | 'post' | 'put' | 'patch' | 'delete', Request>
  $gale: { loading: boolean; retrying: boolean; error: string | null } & Open
  $fetching: boolean
  $components: Open
  $invoke: Callable
  $file(name: string): any
  $files(name: string): any[]
  $filePreview(name: string, index?: number): string
  $clearFiles(name?: string): void
  $formatBytes(size: number, decimals?: number): string
  $uploading: boolean
  $uploadProgress: number
  $uploadError: string | null
}

/** What a template has from Vue, and the globals that it may use. */
type TemplateNames = Vue.ComponentCustomProperties &
  Record<
    | '$el'
    | '$refs'
    | '$attrs'
    | '$props'
    | '$data'
    | '$options'
    | '$parent'
    | '$root'
    | '$emit'
    | '$forceUpdate'
    | '$nextTick',
    any
  > &
  SomeGlobals<
    | 'window'
    | 'document'
    | 'location'
    | 'history'
    | 'navigator'
    | 'localStorage'
    | 'sessionStorage'
    | 'alert'
    | 'confirm'
    | 'prompt'
    | 'fetch'
    | 'setTimeout'
    | 'clearTimeout'
    | 'setInterval'
    | 'clearInterval'
    | 'Promise'
    | 'URL'
    | 'URLSearchParams'
    | 'FormData'
    | 'CustomEvent'
    | 'atob'
    | 'btoa'
    | 'crypto'
    | 'performance'
    | 'structuredClone'
    | 'queueMicrotask'
    | 'requestAnimationFrame'
    | 'cancelAnimationFrame'
    | 'getComputedStyle'
    | 'matchMedia'
    | 'addEventListener'
    | 'removeEventListener'
    | 'dispatchEvent'
    | 'scrollTo'
    | 'Infinity'
    | 'NaN'
    | 'isFinite'
    | 'isNaN'
    | 'parseFloat'
    | 'parseInt'
    | 'decodeURI'
    | 'decodeURIComponent'
    | 'encodeURI'
    | 'encodeURIComponent'
    | 'Math'
    | 'Number'
    | 'Date'
    | 'Array'
    | 'Object'
    | 'Boolean'
    | 'String'
    | 'RegExp'
    | 'Map'
    | 'Set'
    | 'JSON'
    | 'Intl'
    | 'BigInt'
    | 'console'
    | 'Error'
    | 'Symbol'
  >

/** The parts of Vue that a script has without an import. */
type ScriptNames = { Vue: typeof Vue } & Pick<
  typeof Vue,
  | 'ref'
  | 'reactive'
  | 'readonly'
  | 'computed'
  | 'shallowRef'
  | 'shallowReactive'
  | 'watch'
  | 'watchEffect'
  | 'nextTick'
  | 'provide'
  | 'inject'
  | 'toRef'
  | 'toRefs'
  | 'toRaw'
  | 'toValue'
  | 'unref'
  | 'markRaw'
  | 'useTemplateRef'
  | 'useId'
  | 'onBeforeMount'
  | 'onMounted'
  | 'onBeforeUpdate'
  | 'onUpdated'
  | 'onBeforeUnmount'
  | 'onUnmounted'
  | 'onErrorCaptured'
>

/** Stands in for those of them that need a type argument, in a script that cannot write one. */
interface UntypedScriptNames {
  ref<Value = any>(value?: Value): Vue.Ref<Loose<Value>>
  shallowRef<Value = any>(value?: Value): Vue.Ref<Loose<Value>>
  reactive<Value extends object>(value: Value): Vue.UnwrapNestedRefs<Loose<Value>>
  shallowReactive<Value extends object>(value: Value): Loose<Value>
  inject(key: unknown, fallback?: unknown, isFactory?: boolean): any
  useTemplateRef(name: string): Vue.Ref<any>
}

/** A component's own names hide LiVue's. */
type ScopeOf<Own extends Shape, Fields, Names> = Over<
  Fields & Own['actions'] & Own['provided'],
  SharedNames<Own> & Names
> &
  Own['unchecked']
type Refs<Fields> = { readonly [Key in keyof Fields]-?: Vue.Ref<Fields[Key]> }

type PropsOfVue<Target> =
  IsAny<Target> extends true
    ? Open
    : Target extends abstract new (...args: any) => { $props: infer Props }
      ? Props
      : Target extends (props: infer Props, ...rest: any) => any
        ? unknown extends Props
          ? Open
          : Props
        : Open
type SlotsOfVue<Target> =
  IsAny<Target> extends true
    ? Open
    : Target extends abstract new (...args: any) => { $slots: infer Slots }
      ? Slots
      : Open
type FirstArgument<Handler> =
  IsAny<Handler> extends true
    ? any
    : NonNullable<Handler> extends (first: infer First, ...rest: any) => any
      ? unknown extends First
        ? any
        : First
      : any
type Member<Holder, Key> = Key extends keyof Holder ? Holder[Key] : any

type Declared<Instance, Hook extends string> =
  Instance extends Record<Hook, (...args: infer Args) => unknown>
    ? Args extends []
      ? {}
      : unknown extends Args[0]
        ? Open
        : NonNullable<Args[0]>
    : {}

declare global {
  interface HTMLElementTagNameMap {}

  /** The registered component classes, by a key that the checker gives each. */
  interface $$LiVueChildren {}

  namespace $$LiVue {
    type Fields<Instance, Name extends keyof Instance> = { -readonly [Key in Name]: InBrowser<Instance[Key]> }
    type Actions<Instance, Name extends keyof Instance> = { readonly [Key in Name]: Action<Instance[Key]> }
    type BrowserActions<Instance, Name extends keyof Instance> = {
      readonly [Key in Name]: (...args: any[]) => Promise<any>
    }
    type Composable<Method> = Method extends (...args: any) => infer Result
      ? Awaited<Result> extends infer Members
        ? {
            readonly [Key in keyof Members]: NonNullable<Members[Key]> extends Callable
              ? IsAny<Members[Key]> extends true
                ? any
                : Action<Members[Key]>
              : InBrowser<Members[Key]>
          }
        : never
      : any
    interface Pagination {
      readonly page: number
      readonly total: number
      readonly perPage: number
      readonly lastPage: number
      readonly hasPages: boolean
      readonly onFirstPage: boolean
      readonly hasMorePages: boolean
      setPage(page: number): Promise<void>
      nextPage(): Promise<void>
      previousPage(): Promise<void>
      resetPage(): Promise<void>
      firstPage(): Promise<void>
    }
    type Unchecked<Name extends string = string> = Record<Name, any>
    type ChildRefs<Name extends string> = Record<Name, Record<keyof LivueHelper, any> & Open> & Open

    type TemplateScope<Own extends Shape> = ScopeOf<Own, Own['fields'], TemplateNames>
    type ScriptScope<Own extends Shape> = ScopeOf<
      Own,
      Refs<Own['fields']>,
      ScriptNames & Pick<Helper<Own>, 'state'>
    >
    type UntypedScriptScope<Own extends Shape> = ScopeOf<
      Own,
      Refs<Own['fields']>,
      Over<UntypedScriptNames, ScriptNames> & Pick<Helper<Own>, 'state'>
    >
    interface CodeScope<Own extends Shape> {
      state: Helper<Own>['state']
      livue: Helper<Own>
      $el: ElementOf<'section'>
      $args: any[]
      LiVue: LiVueApi
      Vue: typeof Vue
    }
    interface Named<Own extends Shape> {
      action: Own['actions'] & Own['unchecked']
      field: Own['fields'] & Own['unchecked']
      target: Own['actions'] & Own['fields'] & Own['unchecked']
    }
    type StoreMembers = Record<'$id' | '$state' | '$patch' | '$reset' | '$subscribe' | '$onAction', any>
    type Component<Name extends string> = Member<Vue.GlobalComponents, Name>

    /** Any value may stand here. */
    const unchecked: any
    /** A condition that keeps one handler's assignments from narrowing the rest of the view. */
    const maybe: boolean
    function valueOf<Value>(): Value
    function view<Result, const Holes extends readonly unknown[]>(
      tag: (strings: TemplateStringsArray, ...values: any[]) => Result,
      check: (holes: Holes) => Promise<void>,
      holes: Holes,
    ): Result
    function elementRef<Tag extends string>(): Vue.Ref<ElementOf<Tag>>
    function sent<Value>(value: Value): InBrowser<Value>
    function text<Value>(
      value: Value,
    ): [Value] extends [string] ? Value : [Value] extends [number] ? string : any
    function withBindings<Outer, Bindings>(
      outer: Outer,
      bindings: Bindings,
    ): [Bindings] extends [void]
      ? IsAny<Bindings> extends true
        ? Outer & Open
        : Outer
      : Over<Vue.ShallowUnwrapRef<Bindings>, Outer>
    function loosen<Bindings>(
      bindings: Bindings,
    ): [keyof Bindings] extends [never]
      ? Bindings
      : IsAny<Bindings> extends true
        ? any
        : { [Key in keyof Bindings]: Loose<Bindings[Key]> }
    function region<Outer, Data>(
      outer: Outer,
      data: Data & ThisType<Over<Loose<Data>, Outer> & Record<`$${string}`, any>>,
    ): IsAny<Data> extends true
      ? Outer & Open
      : Over<([keyof Data] extends [never] ? {} : Loose<Data>) & { $watch: Callable }, Outer>
    function loop<Source>(
      source: Source,
    ): IsAny<Source> extends true ? [any, any, any][] : Rows<NonNullable<Source>>[]
    type Rows<Source> = Source extends number
      ? [number, number, undefined]
      : Source extends Iterable<infer Item>
        ? [[Item] extends [never] ? any : Item, number, undefined]
        : [Source[keyof Source], `${keyof Source & (string | number)}`, number]

    /** The DOM's own types say too little of a target for a template, which cannot cast it. */
    type DomEvent<Name extends string> = typeof globalThis extends {
      HTMLElement: { prototype: infer Element }
    }
      ? Element extends { [Key in `on${Name}`]: infer Handler }
        ? Omit<FirstArgument<Handler>, 'target' | 'currentTarget'> & {
            target: AnyElement
            currentTarget: AnyElement
            detail: any
          }
        : any
      : any
    type VueProps<Target> = PropsOfVue<Target>
    type VueListener<Target, Name> =
      IsAny<Member<PropsOfVue<Target>, Name>> extends true
        ? Callable | null | undefined | false
        : Member<PropsOfVue<Target>, Name> | null
    type VueEvent<Target, Name> = FirstArgument<Member<PropsOfVue<Target>, Name>>
    type VueSlots<Target> = SlotsOfVue<Target>
    type VueSlotProps<Target, Name> = FirstArgument<Member<SlotsOfVue<Target>, Name>>
    type Listener = ((event: any, ...rest: any[]) => unknown) | null | undefined | false

    /** A server component's props: its fields, and what its `mount` and `authorize` declare. */
    type ChildProps<Instance, Name extends keyof Instance> = Over<
      { -readonly [Key in keyof Declared<Instance, 'mount'>]: Declared<Instance, 'mount'>[Key] },
      { -readonly [Key in Name]?: Instance[Key] } & Partial<Declared<Instance, 'authorize'>>
    >
    type Writable<Props> = { -readonly [Key in keyof Props]: Props[Key] }
    /** Has `$$complete` if no required prop is missing, and otherwise those that are. */
    type Missing<Props, Given> = {
      [Key in keyof Props as Key extends Given ? never : {} extends Pick<Props, Key> ? never : Key]: true
    } extends infer Rest
      ? [keyof Rest] extends [never]
        ? { $$complete: true }
        : Rest
      : never
    type Instance<Class> = Class extends abstract new (...args: any) => infer Made ? Made : any
    function expect<Wanted>(value: Wanted): void
  }
}
