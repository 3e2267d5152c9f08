import { createStarRating } from '/star-rating.js'

const StarRating = createStarRating(window.Vue)

window.LiVue.setup((app) => app.use(window.LiVueTeleport.TeleportPlugin).component('StarRating', StarRating))
