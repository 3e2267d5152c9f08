import { camelize, shallowRef, type VNode } from 'vue'
import { toNumber } from '../../../protocol/src/typed-text.js'
import { viewFeature } from './view-features/state.js'

type Props = Record<string, unknown>
type CreateVNode = (type: unknown, props?: Props | null, ...rest: unknown[]) => VNode

/** The props of a Vue component that have a `v-model.number`, each with the name of its modifiers' prop. */
const numberModelsIn = (props: Props): [prop: string, modifiers: string][] =>
  Object.keys(props).flatMap((name) =>
    name.endsWith('Modifiers') && (props[name] as Props | undefined)?.number
      ? [[name === 'modelModifiers' ? 'modelValue' : name.slice(0, -'Modifiers'.length), name]]
      : [],
  )

function readingNumbers(createVNode: CreateVNode): CreateVNode {
  /** The last entry, which may be unfinished. Given the number back, its component would turn `1,` into `1`. */
  const entry = shallowRef<{ instance: unknown; prop: string; text: string; number: number }>()

  return (type, given, ...rest) => {
    const models = given && typeof type !== 'string' ? numberModelsIn(given) : []
    if (models.length === 0) return createVNode(type, given, ...rest)
    const vnode = createVNode(type, { ...given }, ...rest)
    const [props, last] = [vnode.props as Props, entry.value]
    for (const [prop, modifiers] of models) {
      const event = `onUpdate:${camelize(prop)}`
      const [value, listeners] = [
        props[prop],
        [props[event] ?? []].flat() as ((...values: unknown[]) => void)[],
      ]
      props[modifiers] = { ...(props[modifiers] as Props), number: false }
      props[event] = (text: unknown, ...more: unknown[]): void => {
        // Text that is no number stays text, and the server answers it with a message.
        const number = typeof text === 'string' ? toNumber(text) : undefined
        const isRespelt = number !== undefined && String(number) !== text
        entry.value = isRespelt
          ? { instance: vnode.component, prop, text: text as string, number }
          : undefined
        for (const listener of listeners) listener(number ?? text, ...more)
      }
      // A getter, because Vue pairs the vnode with its instance only just before it reads the props.
      const get = (): unknown =>
        last && last.instance === vnode.component && last.prop === prop && last.number === value
          ? last.text
          : value
      Object.defineProperty(props, prop, { get, enumerable: true })
    }
    return vnode
  }
}

/** `v-model.number` on a Vue component. Vue would take `1,5` for 1, so the text that it emits is read here instead. */
export const installComponentNumbers = viewFeature('component-numbers', ({ templates: { helpers } }) => {
  helpers.createVNode = helpers.createBlock = readingNumbers(helpers.createVNode as CreateVNode)
})
