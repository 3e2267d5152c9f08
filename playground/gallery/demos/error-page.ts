import { LiVueError, html } from 'livue/server'
import type { Demo } from '../demo.js'

export default {
  title: 'Error pages',
  summary:
    'A page that fails gets a finished error page with its status. The errorPage option replaces it with yours.',
  group: 'Pages',
  view: () => html`
    <ul>
      <li><a href="/demo/error-page/missing">A trip that does not exist</a></li>
      <li><a href="/demo/error-page/private">Someone else's trip</a></li>
    </ul>`,
  routes(app, livue) {
    app.get('/demo/error-page/:trip', (c) =>
      livue.handle(c.req.raw, () => {
        throw c.req.param('trip') === 'private'
          ? new LiVueError('trip.private', 'This trip is private.', 403)
          : new LiVueError('trip.missing', 'There is no such trip.', 404)
      }),
    )
  },
} satisfies Demo
