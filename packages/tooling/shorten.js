// Build plugins that keep livue.js within its size.
import { transform } from 'esbuild'
import { minify } from 'terser'

// Properties of the runtime's own objects. A name belongs here only if it never reaches the wire, the history,
// a compiled template, the public API, Vue or the DOM, and is never read by a string.
export const PRIVATE_NAMES =
  `runtime hooks report reply helper notify control steps child wrap provided onCleanup host
written trigger enctype confirmed magics destroyed sender pending scriptKey componentOf label given keeps context
generation isRestore wary revision holds helpers session build ifDirty isEdited isTyped bindings errorHandlers marker
detached lastMessage sent inFlight firstUrl found interpolates apps isBackground usedBy prepare isPrefetch applied
closeWith linked loads isGone isFed trims policy typedPage stopper isDone beyond owners mountApp announce nonceFor
noteAnswer until bootNonce keepingEdits patchState isInLoop kept onMount sweep showsPrivate again onDue undo onProgress
previews fraction alone setups acceptSnapshot markUsed needsNewRuntime isInHead runsUnmarked firstHead permit fits
isOptIn sentAt ownsValidation isNative lateProps whileWaiting isLiteral isUnattached onText withholds fromTab
pushes isolated skipContent staticContent emitAsync pool signature controller background
ELEMENT TEXT SIMPLE_EXPRESSION ATTRIBUTE DIRECTIVE COMPONENT TEMPLATE`.split(/\s+/)

const LETTERS = 'etnrisoalcudpfmhgvby'.split('')
// A digit keeps them apart from real names, such as `el` and `id`.
const SHORT_NAMES = ['', 1, 2, 3, 4, 5, 6, 7, 8, 9].flatMap((digit) =>
  LETTERS.map((letter) => letter + digit),
)

/** Applied to the injected script too, so that every browser test runs on the short names. */
export const shortenProperties = {
  name: 'shorten-properties',
  transform: {
    filter: { id: /\/core\/src\// },
    handler: async (code) =>
      (
        await transform(code, {
          mangleProps: new RegExp(`^(${PRIVATE_NAMES.join('|')})$`),
          mangleCache: Object.fromEntries(PRIVATE_NAMES.map((name, index) => [name, SHORT_NAMES[index]])),
        })
      ).code,
  },
}

/** A second minifier inlines what the bundler's own leaves, which saves 1 kB. */
export const minifyAgain = {
  name: 'minify-again',
  async generateBundle(_, bundle) {
    const compress = { passes: 3, sequences: false, lhs_constants: false, unsafe_arrows: true }
    for (const chunk of Object.values(bundle))
      chunk.code = (await minify(chunk.code, { ecma: 2020, compress })).code
  },
}
