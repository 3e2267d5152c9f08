import type { App, LiVueServer } from '../kernel/app.js'
import type { Component, ComponentClass, PropsOf } from '../kernel/component.js'
import type { View } from '../view/html.js'

/** Whether `livue.fetch` should answer. A proxy may have taken `basePath` off the address. */
export const isEndpoint = (app: App, path: string): boolean =>
  path.startsWith('/livue/') || path.startsWith(`${app.endpoint}/`)

/**
 * Whether our header is appended to the application's own, instead of replacing it. A page that is
 * `private` for its session must stay `no-store` if the application said so.
 */
export const isAddition = (name: string, value: string): boolean =>
  name === 'set-cookie' || name === 'vary' || (name === 'cache-control' && value === 'private')

type Rest<Method extends keyof LiVueServer> = LiVueServer[Method] extends (
  request: Request,
  ...rest: infer Arguments
) => unknown
  ? Arguments
  : never

/** The server's methods for the request at hand. Each takes what its namesake takes after `request`. */
export interface BoundLiVue<Result> {
  page<Instance extends Component>(
    Class: ComponentClass<Instance>,
    props?: PropsOf<Instance>,
    init?: Rest<'render'>[1],
  ): Promise<Result>
  render(...rest: Rest<'render'>): Promise<Result>
  handle(...rest: Rest<'handle'>): Promise<Result>
  renderToString<Instance extends Component>(
    subject: ComponentClass<Instance> | View,
    props?: PropsOf<Instance>,
  ): Promise<string>
}

export function bind<Result>(
  livue: LiVueServer,
  request: () => Request | Promise<Request>,
  send: (response: Response) => Result | Promise<Result>,
): BoundLiVue<Result> {
  return {
    page: async (...rest) => send(await livue.page(await request(), ...rest)),
    render: async (...rest) => send(await livue.render(await request(), ...rest)),
    handle: async (...rest) => send(await livue.handle(await request(), ...rest)),
    renderToString: async (...rest) => livue.renderToString(await request(), ...rest),
  }
}
