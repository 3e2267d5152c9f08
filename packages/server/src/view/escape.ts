const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
  '\r': '&#13;',
}

const NEEDS_ESCAPE = /[&<>"'\r]/

/** Safe in text and in a quoted attribute. A carriage return is escaped too, or the parser would drop it. */
export function escapeHtml(text: string): string {
  // Most text needs nothing, and a test is faster than a replacement that finds nothing.
  return NEEDS_ESCAPE.test(text)
    ? text.replace(/[&<>"'\r]/g, (character) => ENTITIES[character] as string)
    : text
}

/** Makes JavaScript or JSON safe inside a script element. These sequences can only stand in its strings. */
export function escapeScript(code: string): string {
  if (!code.includes('<')) return code
  return code.replace(/<(?=\/script|script|!--)/gi, '\\u003c')
}
