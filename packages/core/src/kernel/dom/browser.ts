// Small things that several features ask of the browser.
import { trusted, trustedAttribute } from './trusted-types.js'

export const delay = (ms?: number): Promise<unknown> => new Promise((resolve) => setTimeout(resolve, ms))

export const whenAborted = (signal: AbortSignal): Promise<unknown> =>
  new Promise((resolve) => signal.addEventListener('abort', resolve))

/** Parses markup without loading or running anything in it. */
export const parseInert = (markup: string): DocumentFragment =>
  Object.assign(document.createElement('template'), { innerHTML: trusted('HTML', markup) }).content

export const parseDocument = (markup: string): Document =>
  new DOMParser().parseFromString(trusted('HTML', markup), 'text/html')

/** Whether this element's children are SVG. */
export const holdsSvg = (element: Element | null): boolean =>
  element instanceof SVGElement && element.localName !== 'foreignObject'

/** Copies attributes as nodes, since `setAttribute` refuses names that the parser accepts. */
export function copyAttributes(from: Element, to: Element): void {
  for (const attribute of from.attributes) {
    const value = trustedAttribute(to, attribute.name, attribute.value)
    if (value === undefined) to.setAttributeNode(attribute.cloneNode() as Attr)
    else to.setAttribute(attribute.name, value)
  }
}

/** Remembers a field's selection. Returns a function that restores it, in that field or its replacement. */
export function holdCaret({
  selectionStart,
  selectionEnd,
}: Partial<HTMLInputElement>): (field?: HTMLInputElement) => void {
  return (field) => {
    if (selectionStart != null && field?.selectionStart != null)
      field.setSelectionRange(selectionStart, selectionEnd ?? null)
  }
}

export function saveAs(href: string, download: string): void {
  Object.assign(document.createElement('a'), { href, download }).click()
}

export const prefersLessMotion = (): boolean => matchMedia('(prefers-reduced-motion)').matches

/** Where a node's children are: a `<template>` keeps them in its `content`. */
export const contentOf = <Holder extends Node>(node: Holder): Holder =>
  node instanceof HTMLTemplateElement ? (node.content as Node as Holder) : node
