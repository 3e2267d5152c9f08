import { serveStatic } from '@hono/node-server/serve-static'
import { Hono } from 'hono'
import { compress } from 'hono/compress'
import { HTTPException } from 'hono/http-exception'
import { NONCE, secureHeaders } from 'hono/secure-headers'
import { honoContext, livueMiddleware } from 'livue/hono'
import { createLiVue } from 'livue/server'
import { Account } from './components/account.js'
import { Flash } from './components/flash.js'
import { Modal } from './components/modal.js'
import { SignIn } from './components/sign-in.js'
import { SignUp } from './components/sign-up.js'
import { TaskList } from './components/task-list.js'
import type { User } from './db/users.js'
import { errorPage, layout } from './layout.js'
import { userOf } from './session.js'

type Env = { Variables: { user?: User } }

export const livue = createLiVue({
  secret: process.env.LIVUE_SECRET,
  appName: 'Tasks',
  components: {
    account: Account,
    flash: Flash,
    modal: Modal,
    'sign-in': SignIn,
    'sign-up': SignUp,
    'task-list': TaskList,
  },
  context: (request) => ({ user: honoContext<Env>(request).var.user }),
  identity: (request) => honoContext<Env>(request).var.user?.id,
  nonce: (request) => honoContext(request).var.secureHeadersNonce,
  layout,
  errorPage,
})

const app = new Hono<Env>()

app.use(compress())
app.use(
  secureHeaders({
    referrerPolicy: 'same-origin',
    contentSecurityPolicy: {
      defaultSrc: ["'self'"],
      scriptSrc: ["'self'", NONCE],
      styleSrc: ["'self'", NONCE],
      // `v-show` and `:style` write style attributes in the first HTML.
      styleSrcAttr: ["'unsafe-inline'"],
      // Vite's dev server reconnects through a worker.
      workerSrc: import.meta.env.DEV ? ["'self'", 'blob:'] : ["'self'"],
      objectSrc: ["'none'"],
      baseUri: ["'none'"],
      formAction: ["'self'"],
      frameAncestors: ["'none'"],
    },
  }),
)
app.use((c, next) => {
  c.set('user', userOf(livue.cookies(c.req.raw)))
  return next()
})
app.use(livueMiddleware(livue))

app.get('/', (c) => (c.var.user ? c.var.livue.page(TaskList) : c.redirect('/sign-in')))
app.get('/sign-in', (c) => (c.var.user ? c.redirect('/') : c.var.livue.page(SignIn)))
app.get('/sign-up', (c) => (c.var.user ? c.redirect('/') : c.var.livue.page(SignUp)))
app.get('*', serveStatic({ root: 'public' }))

app.notFound((c) => c.var.livue.render(errorPage({ status: 404 }), { status: 404 }))
app.onError((error, c) => {
  const status = error instanceof HTTPException ? error.status : 500
  if (status >= 500) console.error(error)
  // There is no `c.var.livue` if an earlier middleware failed.
  return c.var.livue?.render(errorPage({ status }), { status }) ?? c.text('Something went wrong', status)
})

export default app
