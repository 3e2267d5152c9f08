import type { Component } from 'livue/server'
import { SESSION_SECONDS, sessions } from './db/sessions.js'
import type { User } from './db/users.js'

// Gives `this.context.user` its type in every component.
declare module 'livue/server' {
  interface Context {
    user?: User
  }
}

type Cookies = Component['$cookies']

const COOKIE = 'session'

export const userOf = (cookies: Pick<Cookies, 'get'>) => sessions.userOf(cookies.get(COOKIE) ?? '')

export function startSession(cookies: Cookies, user: User) {
  cookies.set(COOKIE, sessions.add(user.id), { maxAge: SESSION_SECONDS })
}

export function endSession(cookies: Cookies) {
  sessions.remove(cookies.get(COOKIE) ?? '')
  cookies.delete(COOKIE)
}
