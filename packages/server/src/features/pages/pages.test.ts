import { expect, test } from 'vitest'
import { Action, Component, Layout, State, Title, html } from '../../index.js'
import { bodyOf, post, server, snapshotsIn } from '../../test-support/client.js'

class Plain extends Component {
  render() {
    return html`<p>plain</p>`
  }
}

async function visit(Class, { props, init, ...options } = {}) {
  const { livue, errors } = server({ ...options, components: { page: Class, ...options.components } })
  const response = await livue.page(new Request('http://app.test/here'), Class, props, init)
  const markup = await response.text()
  const titles = [...markup.matchAll(/<title>(.*?)<\/title>/g)].map(([, title]) => title)
  return { livue, errors, response, markup, titles, body: bodyOf(markup) }
}

const framed = (name) => (slot) => html`<div id="${name}">${slot}</div>`

test('a page without a layout is a whole document, with its props, status and headers', async () => {
  class Hello extends Component {
    @State() name = ''
    render() {
      return html`<p>${this.name}</p>`
    }
  }
  const init = { status: 201, headers: { 'X-Kind': 'page' } }
  const { markup, body, response } = await visit(Hello, { props: { name: 'Ada' }, init })
  expect(markup).toMatch(/^<!doctype html>/)
  expect([body, response.status, response.headers.get('x-kind')]).toEqual(['<p>Ada</p>', 201, 'page'])
})

test('the title is that of render(), the class, the title field or the application, in that order', async () => {
  class Field extends Plain {
    title = 'field'
  }
  @Title('class')
  class OnClass extends Field {}
  @Title('class')
  class OnRender extends Field {
    @Title('render') render() {
      return super.render()
    }
  }
  const pages = await Promise.all(
    [OnRender, OnClass, Field, Plain].map((Class) => visit(Class, { appName: 'app' })),
  )
  expect(pages.flatMap(({ titles }) => titles)).toEqual(['render', 'class', 'field', 'app'])
  expect(JSON.parse(snapshotsIn(pages[0].markup)[0]).memo.methods).toEqual([])
})

test("a layout on render() wins over the class's, and one without <html> goes inside the application's", async () => {
  @Layout(framed('class'))
  class OnClass extends Plain {}
  class OnRender extends OnClass {
    @Layout(framed('render')) render() {
      return super.render()
    }
  }
  const layout = framed('app')
  expect((await visit(OnClass)).body).toBe('<div id="class"><p>plain</p></div>')
  expect((await visit(OnRender, { layout })).body).toBe(
    '<div id="app"><div id="render"><p>plain</p></div></div>',
  )
})

test('a layout gets the title and the request, may hold components, and may write its own <title>', async () => {
  const layout = async (slot, { title, request, context, component }) =>
    html`<html><head><title>${title} · ${context.site}</title></head><body><livue:menu />${slot}${request.url} ${component.secret}</body></html>`
  @Layout(layout)
  @Title('A & <B>')
  class Shop extends Plain {
    secret = 7
  }
  const { titles, body } = await visit(Shop, {
    components: { menu: Plain },
    context: () => ({ site: 'Shop' }),
    layout: framed('unused'),
  })
  expect(titles).toEqual(['A &amp; &lt;B&gt; · Shop'])
  expect(body).toBe('<p>plain</p><p>plain</p>http://app.test/here 7')
})

test('a title function follows the state, but only for the page component', async () => {
  @Title((inbox) => `Inbox (${inbox.unread})`)
  class Inbox extends Plain {
    @State() unread = 2
    @Action() read() {
      this.unread--
    }
  }
  const { livue, markup, titles } = await visit(Inbox)
  const titleAfterReading = async (page) => {
    const updates = [{ snapshot: snapshotsIn(page)[0], method: 'read' }]
    return JSON.parse((await (await post(livue, { updates })).json()).responses[0].snapshot).memo.title
  }
  expect([titles, await titleAfterReading(markup)]).toEqual([['Inbox (2)'], 'Inbox (1)'])
  const embedded = await (await livue.render(new Request('http://app.test/'), html`<livue:page />`)).text()
  expect(embedded).not.toContain('<title>')
  expect(await titleAfterReading(embedded)).toBeUndefined()
})

test('head() is escaped, and printed at @livueHead', async () => {
  const text = '"></script><!--'
  @Layout((slot) => html`<html><head><i></i>@livueHead<b></b></head><body>${slot}</body></html>`)
  class Article extends Plain {
    async head() {
      return {
        description: text,
        robots: null,
        'og:image': ['/a.png', '/b.png'],
        canonical: new URL('https://example.org/?a&b'),
        links: [{ rel: 'next', href: 'javascript:go()' }],
        jsonLd: { name: text },
      }
    }
  }
  expect(/<i><\/i>(.*)<b>/.exec((await visit(Article)).markup)[1].split(/(?=<[lms])/)).toEqual([
    '<meta name="description" content="&quot;&gt;&lt;/script&gt;&lt;!--">',
    '<meta property="og:image" content="/a.png">',
    '<meta property="og:image" content="/b.png">',
    '<link rel="canonical" href="https://example.org/?a&amp;b">',
    '<link rel="next" href="about:invalid">',
    '<script type="application/ld+json">{"name":"\\">\\u003c/script>\\u003c!--"}</script>',
  ])
})

test('a head field works too, and needs no @livueHead', async () => {
  class Hidden extends Plain {
    head = { robots: 'noindex' }
  }
  expect((await visit(Hidden)).markup).toMatch(/<meta name="robots" content="noindex">.*<\/head>/s)
})

test.for([
  { meta: { description: 'a<', 'og:title': 'b', robots: null }, link: [{ rel: 'icon' }] },
  {
    meta: [
      { name: 'description', content: 'a<' },
      { property: 'og:title', content: 'b' },
    ],
    links: [{ rel: 'icon' }],
  },
])('head() may group its meta tags, as in %j', async (head) => {
  class Grouped extends Plain {
    head = head
  }
  expect((await visit(Grouped)).markup).toContain(
    '<meta name="description" content="a&lt;"><meta property="og:title" content="b"><link rel="icon">',
  )
})

test.for([
  ['text', /Return an object/],
  [{ meta: [{ content: 'a' }] }, /no name/],
  [{ og: { title: 'a' } }, /where text belongs/],
  [{ links: [{ rel: 'icon', onload: 'go()' }] }, /"onload"/],
])('head() giving %j is an error', async ([head, message]) => {
  class Wrong extends Plain {
    head = head
  }
  const { response, errors } = await visit(Wrong)
  expect(response.status).toBe(500)
  expect(String(errors)).toMatch(message)
})

test('a refused or missing page has that status, and shows no layout', async () => {
  @Layout(framed('private'))
  class Refused extends Plain {
    authorize({ exists }) {
      if (!exists) throw Object.assign(new Error('No such page.'), { status: 404 })
      return false
    }
  }
  const refused = await visit(Refused, { props: { exists: true } })
  expect(refused.markup).not.toContain('private')
  expect([refused.response.status, (await visit(Refused)).response.status]).toEqual([403, 404])
})

test('mistakes are named', async () => {
  expect(() => Layout('layouts.admin')(class extends Plain {})).toThrow(/Give it a function/)
  expect(() => {
    class Wrong extends Plain {
      @Title('a') save() {}
    }
    return Wrong
  }).toThrow(/on the class or on render\(\)/)
  expect(String((await visit(Plain, { layout: () => '<html>' })).errors)).toMatch(/must return a view/)
})
