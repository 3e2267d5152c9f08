// One member for each way in which a component reads what a user sent.
import {
  Action,
  Component,
  RateLimit,
  Session,
  State,
  Upload,
  Url,
  UsePagination,
  Validate,
  component,
  html,
  type UploadedFile,
  type View,
} from 'livue/server'

class Form extends Component {
  @State() text = ''
  @State() number = 0
  @State() list: unknown[] = []
  @State() record = {}
  @State() map = new Map([['a', 0]])
  @Validate({ '': 'max:10', '*.city': 'required' }) bounded: unknown[] = []
  @Validate({ '*.city': 'required|string|distinct' }) unbounded: unknown[] = []
  @Validate({ '*': 'required|max:20' }) set = new Set<string>()
  @Validate({ '*': 'different:list|required_with:record|lte:text' }) compared: unknown[] = []
  @Validate('email|url|alpha_dash|numeric|integer|decimal:2|date|json|ip|max:20') typed = ''
  @Upload() files: UploadedFile[] = []

  @Action() async save(): Promise<void> {
    await this.validate()
  }

  @Action() echo(value: unknown): unknown {
    return value ?? this.text
  }

  @Action() readPinia(): void {
    this.useStore('basket')
  }

  @RateLimit({ max: 1e9, seconds: 60, by: (form: Form) => form.text }) limited(): void {}

  render(): View {
    return html`<p>${this.text}</p>`
  }
}

class Draft extends Component {
  @Session('draft.{post}') draft = ''
  @State() post = ''

  render(): View {
    return html`<p></p>`
  }
}

class Search extends UsePagination(Component) {
  @Url() tags: string[] = []
  @Url() filter = {}

  render(): View {
    return html`<div>${this.paginate([1, 2, 3], 1).total}${this.links()}</div>`
  }
}

class Row extends Component {
  @Url() sort = ''

  render(): View {
    return html`<i></i>`
  }
}

class Parent extends Component {
  @State() rows: number[] = []
  @State() children = 0
  @State() isSearching = false

  render(): View {
    const children = Array.from({ length: this.children }, (_, key) =>
      component(Row, {}, { key, ref: `row${key}` }),
    )
    const rows = this.rows.map((row) => html`<b>${row}</b>`)
    return html`<div>${rows}${children}${this.isSearching && component(Search)}</div>`
  }
}

class Grid extends Component {
  @Url() side = 1

  render(): View {
    return html`<div><p v-for="row in side"><i v-for="column in side">{{ column }}</i></p></div>`
  }
}

export const components = { Form, Draft, Search, Row, Parent, Grid }
