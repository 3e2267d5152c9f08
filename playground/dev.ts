// The entry that `npm run dev` serves, and reloads after each save.
import { createPlayground } from './app.js'

const { app } = await createPlayground(process.env.PLAYGROUND_DATA)
export default app
