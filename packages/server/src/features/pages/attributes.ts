import type { FlashMessage } from '../../../../protocol/src/wire/flash.js'
import { LiVueError, describe } from '../../errors.js'
import { Attribute } from '../../kernel/attribute.js'
import type { Component } from '../../kernel/component.js'
import type { Context } from '../../kernel/context.js'
import { defineAttribute, type AttributeDecorator } from '../../kernel/decorator.js'
import type { Definition } from '../../kernel/definition.js'
import type { Run } from '../../kernel/run.js'
import type { View } from '../../view/html.js'

/** The page's content, already rendered. Put it in a `${}`. */
export type Slot = object

export interface LayoutDetails {
  /** Absent when nothing gives the page one. */
  title?: string
  request: Request
  context: Context
  /** The page component, under `livue.page`. */
  component?: Component
  nonce?: string
  /** The messages that this page load brings. Those of later actions reach only `$flash`. */
  flash: FlashMessage[]
}

/** Wraps a page's content. Without an `<html>` of its own it is put in the application's layout. */
export type LayoutFunction = {
  // As a method, it also takes a function whose `slot` is declared a View.
  layout(slot: Slot, details: LayoutDetails): View | Promise<View>
}['layout']

// oxlint-disable-next-line typescript/no-explicit-any -- a decorator's arguments cannot know the class below it
type TitleFunction = (component: any) => string | null | undefined | Promise<string | null | undefined>

/** For a class or its `render()`, in any style of decorator. */
type PageDecorator = AttributeDecorator<'class'> & {
  (
    value: unknown,
    context: ClassMethodDecoratorContext<Component> & { name: 'render'; static: false; private: false },
  ): void
  (prototype: Component, name: 'render', descriptor: PropertyDescriptor): void
}

abstract class PageAttribute extends Attribute {
  override exposes = false

  explainMisplacement(): string | undefined {
    return this.name === '' || this.name === 'render'
      ? undefined
      : 'it belongs on the class or on render(). Move it there.'
  }
}

class LayoutAttribute extends PageAttribute {
  constructor(readonly layout: LayoutFunction) {
    super()
    if (typeof layout === 'function') return
    throw new LiVueError(
      'attribute.invalid',
      `@Layout() was given ${describe(layout)}. Give it a function: (slot) => html\`<html>…\${slot}…</html>\`.`,
    )
  }
}

class TitleAttribute extends PageAttribute {
  constructor(readonly title: string | TitleFunction) {
    super()
    if (typeof title === 'string' || typeof title === 'function') return
    throw new LiVueError(
      'attribute.invalid',
      `@Title() was given ${describe(title)}. Give it text, or a function of the component.`,
    )
  }
}

/** The layout that `livue.page` puts the component in. On the class, or on `render()`, which wins. */
export const Layout: (layout: LayoutFunction) => PageDecorator = defineAttribute(
  LayoutAttribute,
  'class',
  'method',
)

/**
 * The page's title. On the class, or on `render()`, which wins. A function's title follows the state.
 * @example @Title((inbox: Inbox) => `Inbox (${inbox.unread})`)
 */
export const Title: (title: string | TitleFunction) => PageDecorator = defineAttribute(
  TitleAttribute,
  'class',
  'method',
)

const inForce = <Kind extends Attribute>(
  definition: Definition,
  Kind: abstract new (...args: never[]) => Kind,
): Kind | undefined => definition.attributes(Kind, 'render').at(-1) ?? definition.attributes(Kind, '').at(-1)

export const layoutOf = ({ definition }: Run): LayoutFunction | undefined =>
  inForce(definition, LayoutAttribute)?.layout

export const declaredTitleOf = ({ definition }: Run): string | TitleFunction | undefined =>
  inForce(definition, TitleAttribute)?.title
