// Only type-checked. Each marked line must be an error, and no other may be.
import {
  Action,
  Attribute,
  Component,
  Computed,
  Css,
  Js,
  Layout,
  ObservedBy,
  Session,
  State,
  Title,
  Url,
  UsePagination,
  Validate,
  WithDirtyTracking,
  component,
  createLiVue,
  defineAttribute,
  html,
  type Observer,
  type View,
} from 'livue/server'
import { z } from 'zod'

class LimitAttribute extends Attribute {
  constructor(readonly most: number) {
    super()
  }
}
const Limit = defineAttribute(LimitAttribute, 'property')

class Audit implements Observer<Right> {
  mounted(subject: Right): number {
    return subject.size
  }
}

@Title((page: Right) => page.name)
@Layout((slot) => html`${slot}`)
@ObservedBy(Audit, { calling: (_, method) => method !== 'save' })
@Js('/a.js')
export class Right extends UsePagination(WithDirtyTracking(Component)) {
  @Validate('required') @Url() @Session() name = ''
  @Limit(3) size = 0

  @Computed() get total(): number {
    return this.paginate([1, 2]).items[0] ?? this.page
  }

  @Action() async save(): Promise<[string | undefined, number | undefined, number, boolean]> {
    const { name } = await this.validate()
    const { isNew } = await this.validate(z.object({ isNew: z.boolean() }))
    // @ts-expect-error: no such field
    this.getOriginal('nmae')
    return [name, this.getDirty().size, this.getOriginal('size'), isNew]
  }

  @Title('Right') render(): View {
    return this.links()
  }
}

// @ts-expect-error: for a field
@Url()
export class Wrong extends Component {
  // @ts-expect-error: for a method
  @Action() a = 1
  // @ts-expect-error: for a getter or a method
  @Computed() b = 1
  // @ts-expect-error: for a class
  @Css('/a.css') c = 1
  // @ts-expect-error: for an instance member
  @State() static d = 1
  // @ts-expect-error: not called
  @Url e = 1
  // @ts-expect-error: takes a number
  @Limit('3') f = 1
  // @ts-expect-error: for a field
  @Validate('required') g(): void {}
  // @ts-expect-error: for a field
  @Limit(3) h(): void {}
  // @ts-expect-error: for a class or render()
  @Title('Wrong') i(): void {}
  // @ts-expect-error: for a field
  @Session() get j(): number {
    return 1
  }

  render(): View {
    // @ts-expect-error: a prop of the wrong type
    return html`${component(Right, { size: '1' })}`
  }
}

export class Outsider {
  // @ts-expect-error: for a component
  @State() count = 0
}

export const page = (request: Request): Promise<Response> => createLiVue().page(request, Right, { page: 2 })

const RULES = ['required', 'min:3'] as const

@Layout((slot: View) => html`<main>${slot}</main>`)
export class Short extends Right {
  @Validate(RULES, 'Too short.') @Url('q') @Session('search') text = ''
}
