// One process of an application that hands an uploaded file back as a download. Its argument is the storage folder.
import type { AddressInfo } from 'node:net'
import { serve } from '@hono/node-server'
import { Action, Component, Upload, createLiVue, html, type View } from 'livue/server'
import type { UploadedFile } from '../../server/src/index.js'

class Converter extends Component {
  @Upload() source: UploadedFile | null = null

  @Action() async copy(): Promise<void> {
    if (this.source) this.download(await this.source.stream(), `Copy of ${this.source.originalName}`)
  }

  render(): View {
    return html`<p></p>`
  }
}

const livue = createLiVue({
  secret: 'a secret that only these tests ever use',
  components: { converter: Converter },
  files: { storage: process.argv[2] },
  limits: { uploadSize: 2 ** 30 },
})

function respond(request: Request): Response | Promise<Response> {
  const { pathname } = new URL(request.url)
  if (pathname === '/peak-memory') return Response.json(process.resourceUsage().maxRSS * 1024)
  return pathname === '/' ? livue.page(request, Converter) : livue.fetch(request)
}

serve({ fetch: respond, hostname: '127.0.0.1', port: 0 }, ({ port }: AddressInfo) => process.send?.(port))
process.on('disconnect', () => process.exit())
