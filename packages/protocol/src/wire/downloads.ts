declare module '../wire.js' {
  interface Reply {
    /** Only our server sends a list, when an update offered several files. */
    download?: Download | Download[]
  }
}

export interface Download {
  token: string
  name: string
}
