import type { NavigateOptions, Trigger } from './types.js'

const KEYWORD = /^(merge|only|except|replace|key|debounce|throttle|hover|preserve-scroll|transition|\d+m?s)$/

/** The options of a visit: its marker's modifiers, then its marker's value, then its own. */
export function optionsOf({ marker, options }: Trigger): NavigateOptions {
  const { modifiers = {}, value } = marker ?? {}
  const names = Object.keys(modifiers)
  const after = (keyword: string): string[] | undefined => {
    if (!modifiers[keyword]) return undefined
    const rest = names.slice(names.indexOf(keyword) + 1)
    const end = rest.findIndex((name) => KEYWORD.test(name))
    return end < 0 ? rest : rest.slice(0, end)
  }
  return {
    merge: modifiers.merge,
    replace: modifiers.replace,
    transition: modifiers.transition,
    preserveScroll: modifiers['preserve-scroll'],
    only: after('only'),
    except: after('except'),
    key: after('key')?.join(),
    ...(typeof value === 'object' && value),
    ...options,
  }
}

/** A form's fields as a browser writes them in a query: a file is its name, and a line ends in CRLF. */
export const toQuery = (fields: FormData): URLSearchParams =>
  new URLSearchParams(
    [...fields].map(([name, value]) => [
      name,
      typeof value === 'string' ? value.replace(/\r?\n/g, '\r\n') : value.name,
    ]),
  )

/** Where a visit goes, with a GET form's fields and what it keeps of the current query. */
export function addressOf({ url, fields, enctype }: Trigger, { merge, only, except }: NavigateOptions): URL {
  const address = new URL(url)
  if (fields && !enctype) address.search = String(toQuery(fields))
  if (!merge && !only && !except) return address

  // `tags` also matches `tags[0]`. Lower case matches too, because the HTML parser lowers modifiers.
  const isIn = (list: string[], name: string): boolean =>
    list.some((one) => [name, name.split('[')[0]].some((form) => form === one || form?.toLowerCase() === one))
  const own = [...address.searchParams]
  const kept = [...new URLSearchParams(location.search)].filter(
    ([name]) => !address.searchParams.has(name) && (!only || isIn(only, name)) && !isIn(except ?? [], name),
  )
  address.search = String(new URLSearchParams([...kept, ...own]))
  return address
}
