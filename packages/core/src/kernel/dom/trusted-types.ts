// Under `require-trusted-types-for 'script'`, markup, code and script addresses must pass through a named
// policy. Ours changes nothing, so give it only what a server sent as markup or code, and never state.

type Kind = 'HTML' | 'Script' | 'ScriptURL'
type Policy = Record<`create${Kind}`, (text: string) => string>

/** Absent in browsers that have no Trusted Types. */
const factory = Reflect.get(globalThis, 'trustedTypes') as
  | {
      createPolicy(name: string, rules: Policy): Policy
      getAttributeType?(tag: string, attribute: string): `Trusted${Kind}` | null
    }
  | undefined

function createPolicy(): Policy | undefined {
  try {
    return factory?.createPolicy('livue', {
      createHTML: String,
      createScript: String,
      createScriptURL: String,
    })
  } catch {
    // The page does not list the name. Its default policy, if it has one, then judges plain strings.
    return undefined
  }
}

const policy = createPolicy()

/** Typed as a string, because the DOM's type declarations know no trusted values. */
export const trusted = (kind: Kind, text: string): string => policy?.[`create${kind}`](text) ?? text

/** The value for an attribute that needs a trusted one, such as a script's `src`. Undefined for any other. */
export function trustedAttribute(element: Element, name: string, value: string): string | undefined {
  const type = factory?.getAttributeType?.(element.localName, name)
  return type ? trusted(type.slice('Trusted'.length) as Kind, value) : undefined
}
