// What `npm run dev` serves, and loads again after each save.
import { createPlayground } from './app.js'

const { app } = await createPlayground(process.env.PLAYGROUND_DATA)
export default app
