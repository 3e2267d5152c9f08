import { marker } from '../../../server/src/view/compile/source.js'
import type { Setting, Site } from '../analysis/setting.js'
import type { View } from '../analysis/view.js'
import { ts, type TS } from '../project/typescript.js'
import { parseCode, writeExpression, writeParsed } from './code.js'
import { HOLDERS } from './names.js'
import { hasUnseenNames, ownType } from './own-type.js'
import { writeScript } from './script.js'
import { TemplateWalker } from './template.js'
import type { ScriptTags } from './vue-tag.js'
import { Writer, type FileContext, type Scope } from './writer.js'

/** Whether an outer view's hole would mean the same if it were written where an inner view is. */
function meansTheSame(hole: TS.Expression, outer: View, inner: View): boolean {
  const words = new Set(hole.getText().match(/[\w$]+/g))
  const hides = ({ name }: TS.ParameterDeclaration | TS.VariableDeclaration): boolean =>
    name
      .getText()
      .split(/[^\w$]+/)
      .some((word) => words.has(word))
  // An inner view in another method has `this` in common with the outer one, and nothing else.
  if (!ts.findAncestor(inner.node, (node) => node === outer.node))
    return /^this(\.#?[\w$]+)+$/.test(hole.getText())
  for (let node: TS.Node = inner.node; node !== outer.node; node = node.parent) {
    if (ts.isFunctionLike(node) && node.parameters.some(hides)) return false
    if (
      ts.isBlock(node) &&
      node.statements
        .filter(ts.isVariableStatement)
        .some((one) => one.declarationList.declarations.some(hides))
    )
      return false
  }
  return true
}

/**
 * Writes the statements that check a view. A nested view repeats the script, conditions and loops round it,
 * so that it has their names and narrowing. Gives the code of the outer holes that those read.
 */
export function writeView(file: FileContext, view: View, setting: Setting): string[] {
  const { component, sites } = setting
  const borrowed: string[] = []
  const own = new Writer(file, view, setting, (index) => `$$holes[${index}]`, false)
  const echoOf = (outer: View): Writer => {
    const read = (index: number): string => {
      const hole = outer.holes[index]
      if (!hole || !meansTheSame(hole, outer, view)) return '$$LiVue.unchecked'
      return `$$holes[${view.holes.length + borrowed.push(hole.getText()) - 1}]`
    }
    return new Writer(file, outer, setting, read, true)
  }

  const isOpen = view.language === 'html' && hasUnseenNames(setting, file.catalogue)
  // Without the DOM library, any unknown name may be one of the browser's globals.
  const opennessOf = (hasGlobals: boolean): string =>
    isOpen || (hasGlobals && !file.catalogue.isGlobal('document')) ? '&$$LiVue.Unchecked' : ''
  const hasGlobals = view.language === 'js' || component === null
  const lookup = { lacks: `${component?.name ?? 'This view'} has no`, exposure: component?.exposure }
  own.write(`type $$Own=${ownType(setting, file.catalogue)};`)
  for (const [kind, holder] of Object.entries(HOLDERS))
    own.write(`const ${holder}=$$LiVue.valueOf<$$LiVue.Named<$$Own>["${kind}"]>();`)
  own.write(
    `const $$scope=$$LiVue.valueOf<$$LiVue.${view.language === 'js' ? 'Code' : 'Template'}Scope<$$Own>${opennessOf(hasGlobals)}>();`,
  )
  let scope: Scope = { holder: '$$scope', locals: [], lookup, hasGlobals, isInert: component === null }
  if (view.language === 'js') {
    const parsed = parseCode({ text: view.text, offset: 0 }, { form: 'statements' })
    own.write('await(async()=>{')
    if (parsed)
      writeParsed(own, parsed, { ...scope, lookup: { lacks: 'This code has no' }, origin: 'untyped' })
    own.write('})()')
    return borrowed
  }

  const outermost = sites[0]?.view ?? view
  const { script } = outermost.parsed
  let tags: ScriptTags = new Map()
  if (script)
    [scope, tags] = writeScript(outermost === view ? own : echoOf(outermost), script, scope, opennessOf(true))
  // On a page, a <style> is an ordinary element.
  for (const { code, offset } of component === null ? [] : (view.parsed.cssBindings ?? [])) {
    own.write(';')
    writeExpression(own, { text: code, offset }, scope)
    own.write(';')
  }
  const descend = ([site, ...rest]: Site[], outer: Scope): void => {
    if (!site) return new TemplateWalker(own, tags).nodes(view.parsed.nodes, outer)
    const destination = {
      offset: site.view.text.indexOf(marker(site.hole)),
      write: (inner: Scope) => descend(rest, inner),
    }
    new TemplateWalker(echoOf(site.view), tags, destination).nodes(site.view.parsed.nodes, outer)
  }
  descend(sites, scope)
  return borrowed
}
