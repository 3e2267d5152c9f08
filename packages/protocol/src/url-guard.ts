const URL_ATTRIBUTES = /^(href|xlink:href|src|action|formaction|data|poster|ping|cite|background|to)$/
const LOADS_DOCUMENT = /^(iframe|frame|object|embed|script)$/

/** Which of the `holes` functions keeps this attribute's URL from being a script. */
export function urlGuardFor(tag: string, attribute: string): 'url' | 'frameUrl' | 'urlList' | undefined {
  const name = attribute.toLowerCase()
  if (/^(animate|set)$/.test(tag) && /^(to|from|by|values)$/.test(name)) return 'urlList'
  if (!URL_ATTRIBUTES.test(name) || (name === 'data' && tag !== 'object')) return undefined
  return LOADS_DOCUMENT.test(tag.toLowerCase()) ? 'frameUrl' : 'url'
}
