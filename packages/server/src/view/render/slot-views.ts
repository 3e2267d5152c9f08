import type { SplitTemplate } from '../compile/split-template.js'
import { templateFor } from '../compile/template.js'
import { html } from '../html.js'
import { memoize } from '../memoize.js'

/** One for each number of slots, so the application's source bounds them. */
const templatesOf = memoize((_tag: typeof html) => new Map<number, SplitTemplate>())

function compile(count: number): SplitTemplate {
  // A loop over one name or none, so that the name is data and a slot that is left out changes no template.
  const [open, middle] = ['<template v-for="$$name in ', '" #[$$name]="$slotProps">']
  const strings = ['<livue:child>']
  for (let index = 0; index < count; index++) strings.push(strings.pop() + open, middle, '</template>')
  strings.push(`${strings.pop()}</livue:child>`)
  const { nested } = templateFor(Object.assign(strings, { raw: strings }), html)
  // That loop repeats nothing.
  for (const dynamic of nested.dynamics) if (dynamic.kind === 'content') dynamic.isRepeated = false
  return nested
}

/**
 * The tag that `component(Class, props, { slots })` amounts to. Its values are the child and then, for
 * each slot, a list of its name and its content.
 */
export function slotsTemplate(count: number): SplitTemplate {
  const templates = templatesOf(html)
  let template = templates.get(count)
  if (!template) templates.set(count, (template = compile(count)))
  return template
}
