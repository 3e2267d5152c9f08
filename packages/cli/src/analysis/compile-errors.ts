import { js } from '../../../server/src/features/browser-code/js.js'
import { compileDocument } from '../../../server/src/view/compile/document.js'
import { Source, TemplateError, showHoles, type Fail } from '../../../server/src/view/compile/source.js'
import { compileSplit } from '../../../server/src/view/compile/split.js'
import type { Setting } from './setting.js'
import { ViewMistake, type View } from './view.js'

const stringsOf = ({ strings }: View): TemplateStringsArray => Object.assign([...strings], { raw: strings })

/** A view's source that fails with an offset. It counts as built by `livue/vite`, which the checker cannot rule out. */
class CheckedSource extends Source {
  constructor(readonly view: View) {
    const { script } = view.parsed
    const needsBuild = script && (script.lang === 'ts' || /^\s*import\b[^(]/m.test(script.code))
    super(
      stringsOf(view),
      Object.assign(() => {}, { prebuilt: needsBuild ? { code: '' } : undefined }),
    )
  }

  override failAt(offset: number): Fail {
    return (problem) => this.view.failAt(offset)(showHoles(problem))
  }
}

export function mistakeIn(compile: () => unknown): ViewMistake | undefined {
  try {
    compile()
    return undefined
  } catch (error) {
    if (error instanceof ViewMistake) return error
    if (error instanceof TemplateError) return new ViewMistake(error.message.split('\n  at ')[0] as string, 0)
    throw error
  }
}

/** What the server would throw. A view whose use is unknown is wrong only if it is wrong for every use. */
export function compileError(view: View, { component, isRoot, isPlaced }: Setting): ViewMistake | undefined {
  if (view.language === 'js') return mistakeIn(() => js(stringsOf(view)))
  const source = new CheckedSource(view)
  const asRoot = (): unknown => compileSplit(source, true)
  const asNested = (): unknown => compileSplit(source, false)
  const asPage = (): unknown => compileDocument(source)
  if (component === null) return mistakeIn(asPage)
  if (isPlaced) return mistakeIn(isRoot ? asRoot : asNested)
  // Its script makes it a root, whichever function returns it.
  if (view.parsed.script && view.elements.length > 0) return mistakeIn(asPage) && mistakeIn(asRoot)
  return mistakeIn(asPage) && mistakeIn(asRoot) && mistakeIn(asNested)
}
