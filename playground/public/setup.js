window.LiVue.setup((app) => app.use(window.LiVueTeleport.TeleportPlugin))
