import { relative, sep } from 'node:path'
import type { Plugin } from 'vite'
import { splitBlocks, type Blocks } from '../../../view/compile/blocks.js'
import { PREBUILT_TAG, type Prebuilt } from '../../../view/compile/prebuilt.js'
import { lowerCasedComponent } from '../../../view/compile/prettier-damage.js'
import { sfc } from '../../../view/compile/sfc.js'
import { compileStylesheet } from '../../../view/compile/stylesheet.js'
import { importsModuleId, shortHash, type Catalogue } from './catalogue.js'
import { findViews, type FoundView } from './find.js'
import { browserModule, localNames, serverComponents } from './imports-code.js'
import { divideScript } from './script.js'
import { lowerCaseAdvice } from '../../../../../protocol/src/lower-case-advice.js'

/** Mistakes that need no plugin to find are left to the view compiler, so that they cost only their component. */
function attempt<Result>(work: () => Result): Result | undefined {
  try {
    return work()
  } catch {
    return undefined
  }
}

interface Module {
  file: string
  /** Its path from the project's root, which is the same on every machine. */
  path: string
  /** The markup of all its views. */
  markup: string
  isHot: boolean
  isBuild: boolean
}

/** Builds a script's types and imports. Gives the view's `Prebuilt`, and the code of its `imported`. */
async function buildScript(
  view: FoundView,
  { script }: Blocks,
  { file, path, markup, isHot, isBuild }: Module,
  catalogue: Catalogue,
): Promise<[Prebuilt, imported?: string]> {
  if (!script || (script.lang !== 'ts' && !/\bimport\b/.test(script.code))) return [{}]
  const divided = await divideScript(view, script, markup)
  const { code, imports, hoisted } = divided
  if (imports.length + hoisted.size === 0) return [{ code }]

  const names = localNames(imports)
  const lost = lowerCasedComponent(names, code, markup)
  if (lost)
    view.failAt(script.start)(
      `${lost} is imported, but the view has only <${lost.toLowerCase()}>, which is HTML's own element. ${lowerCaseAdvice(lost)}`,
    )
  const id = shortHash(path + browserModule('', divided, false))
  catalogue.modules.set(importsModuleId(id), { id, file, code: browserModule(id, divided, isHot) })
  return [{ code, imports: { id, names } }, serverComponents(divided, markup, !isBuild)]
}

/** Gives each view that needs it a tag of its own, which carries what Vite has built. The view's text stays as written. */
export function transformViews(catalogue: Catalogue): Plugin {
  return {
    name: 'livue:views',
    // Before Vite's own pass, which may rewrite a template that holds `</script>`.
    enforce: 'pre',
    sharedDuringBuild: true,
    transform: {
      filter: { id: { include: /\.[cm]?[jt]sx?$/, exclude: /[\\/]node_modules[\\/]/ }, code: /html/ },
      async handler(source, file) {
        const { root, command, mode } = this.environment.config
        const isHot = command === 'serve' && mode !== 'test'
        const views = (/<script|@script|<style/.test(source) ? findViews(source, file) : []).flatMap(
          (view) => {
            const blocks = attempt(() => splitBlocks(view))
            return blocks ? [{ view, blocks }] : []
          },
        )
        const path = relative(root, file).replaceAll(sep, '/')
        const module = {
          file,
          path,
          isHot,
          isBuild: command === 'build',
          markup: views.map(({ blocks }) => blocks.markup).join('\n'),
        }
        const withBlocks = views.filter(({ blocks }) => blocks.script || blocks.styles.length > 0)

        const declarations: string[] = []
        const stylesheets: string[] = []
        const tags = new Map<FoundView, string>()
        for (const [index, { view, blocks }] of withBlocks.entries()) {
          const [prebuilt, imported] = await buildScript(view, blocks, module, catalogue)
          if (isHot) {
            prebuilt.stableId = `${path}#${index}`
            const stylesheet = attempt(() => compileStylesheet(view, blocks.styles, prebuilt.stableId))
            if (stylesheet) stylesheets.push(stylesheet.name)
          } else if (prebuilt.code === undefined) continue
          tags.set(view, `__livueView${index}`)
          declarations.push(
            `const __livueView${index} = { ...${JSON.stringify(prebuilt)}, imported: ${imported ?? 'undefined'} };`,
          )
        }
        if (isHot) catalogue.noteStylesheets(file, stylesheets)
        if (tags.size === 0) return undefined

        const output = new (sfc().MagicString)(source)
        for (const [{ tag }, name] of tags)
          output.appendRight(tag.start, '__livueTag(').prependLeft(tag.end, `, ${name})`)
        const helper = `function __livueTag(tag, view) { return tag[Symbol.for('${PREBUILT_TAG}')]?.(view) ?? tag }`
        // On the first line of code, so that lines keep their numbers even without the source map.
        output.appendLeft(/^#!.*\n/.exec(source)?.[0].length ?? 0, helper + declarations.join(''))
        return { code: output.toString(), map: output.generateMap({ hires: 'boundary' }).toString() }
      },
    },
  }
}
