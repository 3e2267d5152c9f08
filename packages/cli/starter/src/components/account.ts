import { Action, Component, html } from 'livue/server'
import { endSession } from '../session.js'

export class Account extends Component {
  @Action() signOut() {
    endSession(this.$cookies)
    this.$flash('You are signed out.')
    this.redirect('/sign-in')
  }

  render() {
    return html`
      <div class="flex min-w-0 items-center gap-2 text-sm">
        <span class="truncate font-medium">${this.context.user?.name}</span>
        <button class="quiet-button" @click="signOut()">Sign out</button>
      </div>`
  }
}
