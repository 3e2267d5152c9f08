import { VisitHeader } from '../../../../protocol/src/wire/navigation.js'

const CSP = 'content-security-policy'
const NONCE = /'nonce-([^']+)'/g

function policyOf(headers: Headers, page: Document): string {
  const tags = page.head.querySelectorAll<HTMLMetaElement>(`meta[http-equiv="${CSP}" i]`)
  return [headers.get(CSP) ?? '', ...Array.from(tags, ({ content }) => content)]
    .join()
    .replace(NONCE, 'nonce')
}

/** What a fetched page may do in this document. */
export interface Permit {
  /** False when the page was sent with another policy than the document has. */
  fits: boolean
  /** This document's nonce, if the element carries the nonce of the response that it came in. */
  nonceFor(element: Element): string | undefined
  /** Whether a script with no nonce may be inserted, for the browser to allow or block by the policy. */
  runsUnmarked: boolean
  /** Whether the policy allows some inline code by its hash. */
  listsHashes: boolean
}

/** A document keeps the Content Security Policy that it was loaded with, whichever page it shows. */
export class Policy {
  // Safe to read from the markup: a nonce that an attacker injected is not in the policy, so it runs nothing.
  readonly #firstNonce = document.querySelector<HTMLElement>('script[nonce]')?.nonce
  #own?: Promise<string | undefined>

  constructor(
    readonly firstUrl: string,
    readonly bootNonce: () => string,
  ) {}

  get nonce(): string {
    return this.bootNonce() || this.#firstNonce || ''
  }

  /** The document's own policy. No API exposes it, so one HEAD request fetches the first page's headers. */
  own(): Promise<string | undefined> {
    return (this.#own ??= fetch(this.firstUrl, {
      method: 'HEAD',
      mode: 'same-origin',
      headers: { Accept: 'text/html' },
    }).then(
      ({ headers }) => policyOf(headers, document),
      () => (this.#own = undefined),
    ))
  }

  async permit(headers: Headers, page: Document): Promise<Permit> {
    const policy = policyOf(headers, page)
    const fits = (!policy && !this.nonce) || policy === (await this.own())
    // From headers only: a meta tag is markup, and could name the nonce of a script injected beside it.
    const nonces = [
      headers.get(VisitHeader.nonce),
      ...Array.from(headers.get(CSP)?.matchAll(NONCE) ?? [], ([, nonce]) => nonce),
    ]
    return {
      fits,
      // Under 'strict-dynamic' the browser trusts any script that we add.
      runsUnmarked: fits && !/'strict-dynamic'/i.test(policy),
      listsHashes: /'sha\d+-/i.test(policy),
      nonceFor: (element) => {
        const nonce = element.getAttribute('nonce')
        // Dangling markup: an injected tag with no `>` takes the next real tag's nonce as its own attribute.
        const isDangling = [...element.attributes].some(({ name, value }) =>
          /<(script|style|link)/i.test(name + value),
        )
        return nonce && nonces.includes(nonce) && !isDangling ? this.nonce : undefined
      },
    }
  }
}
