/** Whether the request came over HTTPS, to us or to a proxy. */
export const isHttps = ({ url, headers }: Request): boolean =>
  url.startsWith('https:') ||
  /^https\b/.test(headers.get('x-forwarded-proto') ?? '') ||
  /^(?:[^,]*;)?\s*proto="?https\b/i.test(headers.get('forwarded') ?? '')
