// White space in a template is kept as written, as in HTML. These are the exceptions.

/** Elements in which white space between children is never shown. */
export const IGNORES_SPACE = /^(table|thead|tbody|tfoot|tr|colgroup|select|optgroup|datalist)$/
/** Elements whose parent is always one of `IGNORES_SPACE`, so the white space beside them is never shown. */
export const NEEDS_NO_SPACE = /^(caption|colgroup|col|thead|tbody|tfoot|tr|td|th|option|optgroup)$/
/** The HTML parser drops a line break that directly follows the start tag of these elements. */
export const DROPS_FIRST_LINE_BREAK = /^(pre|textarea|listing)$/

/** Whether a text is only HTML white space. A no-break space is not. */
export const isBlankText = (text: string): boolean => !/[^ \t\r\n\f]/.test(text)

/**
 * Vue's rule for text that only indents the source: it is blank, and it is either its parent's
 * first or last child, or a line break between two elements.
 */
export function isLayoutSpace(text: string, isFirstOrLast: boolean, isBetweenElements: boolean): boolean {
  return isBlankText(text) && (isFirstOrLast || (isBetweenElements && text.includes('\n')))
}
