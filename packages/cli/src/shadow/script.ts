import { ElementTypes } from '@vue/compiler-dom'
import type { ScriptBlock } from '../../../server/src/view/compile/blocks.js'
import {
  checkStatements,
  declaredNames,
  parseScript,
  type Program,
  type Statement,
} from '../../../server/src/view/compile/script-syntax.js'
import { sfc } from '../../../server/src/view/compile/sfc.js'
import { mistakeIn } from '../analysis/compile-errors.js'
import { findDirective, plainValue } from './attributes.js'
import { parseCode, writeParsed } from './code.js'
import type { ScriptTags } from './vue-tag.js'
import { slice, type Code, type Scope, type Writer } from './writer.js'

type Import = Extract<Statement, { type: 'ImportDeclaration' }>

/**
 * An import may stand only at the top level of a file, where its names could clash with the file's own.
 * So it goes there under other names, and the script gets an alias of each. Gives the names of its values.
 */
function hoistImport(writer: Writer, script: Code, { specifiers, source, importKind }: Import): string[] {
  const part = (node: { start?: number | null; end?: number | null }): Code =>
    slice(script, node.start ?? 0, node.end ?? 0)
  const { isEcho } = writer
  const hoist = (writeClause: () => void): unknown =>
    writer.file.hoisted.push(() =>
      writer.quietly(isEcho, () => {
        writer.write('\nimport ')
        writeClause()
        writer.copy(part(source))
        writer.write(';')
      }),
    )
  if (specifiers.length === 0) hoist(() => {})
  return specifiers.flatMap((specifier) => {
    const alias = writer.file.unique()
    const isNamed = specifier.type === 'ImportSpecifier'
    const isType = importKind === 'type' || (isNamed && specifier.importKind === 'type')
    hoist(() => {
      writer.write(
        `${isType ? 'type ' : ''}${isNamed ? '{' : specifier.type === 'ImportNamespaceSpecifier' ? '* as ' : ''}`,
      )
      if (isNamed) writer.copy(part(specifier.imported))
      if (isNamed) writer.write(' as ')
      writer.anchor(alias, part(specifier.local))
      writer.write(`${isNamed ? '}' : ''} from `)
    })
    writer.write(`type ${specifier.local.name}=${alias};`)
    if (isType) return []
    writer.write('const ')
    writer.copy(part(specifier.local))
    writer.write(`=${alias};`)
    return specifier.local.name
  })
}

function readScript(writer: Writer, script: ScriptBlock): Program | undefined {
  let program: Program | undefined
  const mistake = mistakeIn(() =>
    checkStatements(writer.view, script, (program = parseScript(writer.view, script))),
  )
  if (mistake) writer.report({ text: '', offset: mistake.offset }, mistake.message)
  return program
}

/** The elements that have a `ref` of their own. Inside a `v-for`, a ref holds a list. */
function elementRefsOf({ file, view, setting: { component } }: Writer): Map<string, string> {
  const views = component ? file.catalogue.viewsOfFamily(component) : [view]
  const refs = views.flatMap(({ elements }) =>
    elements.flatMap((element) => {
      const name = plainValue(element, 'ref')
      const isRepeated = elements.some(
        (outer) => findDirective(outer, /^for$/) && outer.loc.source.includes(element.loc.source),
      )
      return name
        ? { name, tag: isRepeated || element.tagType !== ElementTypes.ELEMENT ? '' : element.tag }
        : []
    }),
  )
  const isOnOneTag = ({ name, tag }: (typeof refs)[number]): boolean =>
    refs.every((other) => other.name !== name || other.tag === tag)
  return new Map(refs.filter(isOnOneTag).map(({ name, tag }) => [name, tag]))
}

/** Returns the top-level names. Each stands for its declaration, so that an editor gets from the template to it. */
function writeReturn(writer: Writer, script: Code, names: string[], { body }: Program): void {
  const declarations = body.flatMap((statement) => {
    if (statement.type === 'VariableDeclaration')
      return statement.declarations.flatMap(({ id }) => sfc().extractIdentifiers(id))
    if (statement.type === 'ImportDeclaration') return statement.specifiers.map(({ local }) => local)
    return 'id' in statement && statement.id?.type === 'Identifier' ? statement.id : []
  })
  writer.write('\n;return{')
  for (const name of names) {
    const start = declarations.find((one) => one.name === name)?.start ?? 0
    for (const after of [':', ',']) {
      writer.quietly(true, () => writer.name(name, slice(script, start, start + name.length)))
      writer.write(after)
    }
  }
  writer.write('}')
}

/** Writes a view's script. Gives the template's scope with the script's names in it, and its components. */
export function writeScript(
  writer: Writer,
  script: ScriptBlock,
  scope: Scope,
  openness: string,
): [Scope, ScriptTags] {
  const [holder, names, bindings] = [writer.file.unique(), writer.file.unique(), writer.file.unique()]
  const code = { text: script.code, offset: script.offset }
  const program = readScript(writer, script)
  const imports = program?.body.filter((statement) => statement.type === 'ImportDeclaration') ?? []
  const text = imports.reduce(
    (rest, { start, end }) => rest.slice(0, start ?? 0).padEnd(end ?? 0) + rest.slice(end ?? 0),
    code.text,
  )
  const isTypeScript = script.lang === 'ts'
  const parsed = program && parseCode({ ...code, text }, { form: 'statements', isTypeScript })
  if (!parsed) {
    writer.write(`const ${holder}=$$LiVue.withBindings(${scope.holder},$$LiVue.unchecked);`)
    return [{ ...scope, holder }, new Map()]
  }

  const imported = imports.flatMap((statement) => hoistImport(writer, code, statement))
  const declared =
    script.form === 'setup' ? [...imported, ...declaredNames(program).map(({ name }) => name)] : []
  const enums = program.body.flatMap((statement) =>
    statement.type === 'TSEnumDeclaration' ? statement.id.name : [],
  )
  writer.write(
    `const ${names}=$$LiVue.valueOf<$$LiVue.${isTypeScript ? '' : 'Untyped'}ScriptScope<$$Own>${openness}>();`,
  )
  writer.write(`const ${bindings}=(()=>{`)
  writeParsed(writer, parsed, {
    holder: names,
    hasGlobals: true,
    elementRefs: isTypeScript ? undefined : elementRefsOf(writer),
    locals: [...imported, ...enums],
    lookup: scope.lookup,
    origin: isTypeScript ? 'typed' : 'untyped',
  })
  if (script.form === 'setup') writeReturn(writer, code, [...declared, ...enums], program)
  writer.write('\n})();')
  writer.write(
    `const ${holder}=$$LiVue.withBindings(${scope.holder},${isTypeScript ? bindings : `$$LiVue.loosen(${bindings})`});`,
  )

  const tagHolder = script.form === 'setup' ? bindings : writer.file.unique()
  if (script.form !== 'setup') writer.write(`const ${tagHolder}={${imported.join()}};`)
  const tags = [...imported, ...declared].filter((name) => /^[A-Z]/.test(name))
  return [{ ...scope, holder }, new Map(tags.map((name) => [name, tagHolder]))]
}
