import { Action, Component, State, type View } from 'livue/server'

/** A component that shows a number in the given view. Its action `next` adds one. */
export const counter = (view: (n: number) => View) =>
  class extends Component {
    @State() n = 1
    @Action() next() {
      this.n++
    }
    render() {
      return view(this.n)
    }
  }
