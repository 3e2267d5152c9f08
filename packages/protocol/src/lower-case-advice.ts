/** How to write the tag of a component that has an HTML element's name, so that Prettier leaves it alone. */
export function lowerCaseAdvice(name: string): string {
  return `Prettier writes <${name}> in lower case. For the component, write <${name.toLowerCase()} is="vue:${name}">, or give it another name, such as Ui${name}.`
}
