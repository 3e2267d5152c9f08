import { hyphenate } from '@vue/shared'
import { symbolAt, ts, visit, type TS } from '../project/typescript.js'
import { nameOfMember } from './attributes.js'
import { extendsComponent, lineageOf, readExposure, type Exposure } from './exposure.js'
import { viewsIn, type View } from './view.js'

export interface ComponentClass {
  node: TS.ClassLikeDeclaration
  name: string
  /** Its own declaration, and those of all that it extends. */
  lineage: Set<TS.Declaration>
  exposure: Exposure
}

/** An entry such as `counter: Counter` in any object, which is how `createLiVue` is given its components. */
export interface Registration {
  name: string
  component: ComponentClass
  file: TS.SourceFile
  /** The code that names the class in that file. */
  reference: string
  /** Its member in the global `$$LiVueChildren`, through which other files reach the class. */
  key: string
}

/** The views and components of one version of a project. */
export class Catalogue {
  readonly checker: TS.TypeChecker
  readonly files: TS.SourceFile[]
  readonly registrations: Registration[] = []
  readonly #components = new Map<TS.Node, ComponentClass | undefined>()
  readonly #views = new Map<TS.SourceFile, View[]>()

  constructor(program: TS.Program) {
    this.checker = program.getTypeChecker()
    this.files = program
      .getSourceFiles()
      .filter(
        (file) =>
          !file.isDeclarationFile &&
          !program.isSourceFileFromExternalLibrary(file) &&
          !file.fileName.endsWith('.json'),
      )
    for (const file of this.files) {
      visit(file, (node) => {
        if (ts.isClassLike(node)) this.componentAt(node)
        else if (ts.isPropertyAssignment(node)) this.#register(node, node.initializer)
        else if (ts.isShorthandPropertyAssignment(node)) this.#register(node, node.name)
      })
    }
  }

  #register(entry: TS.PropertyAssignment | TS.ShorthandPropertyAssignment, value: TS.Expression): void {
    const name = nameOfMember(entry)
    if (!name || !(ts.isIdentifier(value) || ts.isPropertyAccessExpression(value))) return
    const reference = value.getText()
    if (!/^([\w$]+\.)*[A-Z][\w$]*$/.test(reference)) return
    const local = ts.isShorthandPropertyAssignment(entry)
      ? this.checker.getShorthandAssignmentValueSymbol(entry)
      : symbolAt(this.checker, value)
    const symbol = local && local.flags & ts.SymbolFlags.Alias ? this.checker.getAliasedSymbol(local) : local
    const component = this.componentAt(symbol?.valueDeclaration)
    const file = entry.getSourceFile()
    if (component)
      this.registrations.push({ name, component, file, reference, key: `${file.fileName}#${reference}` })
  }

  viewsOf(file: TS.SourceFile): View[] {
    if (!this.#views.has(file)) this.#views.set(file, viewsIn(this.checker, file))
    return this.#views.get(file) as View[]
  }

  /** The `html` templates that are written in a class. */
  viewsWithin(node: TS.Node): View[] {
    return this.viewsOf(node.getSourceFile()).filter(
      (view) => view.language === 'html' && node.pos <= view.node.pos && view.node.end <= node.end,
    )
  }

  /** The `html` templates of a component, of its ancestors and of its subclasses. */
  viewsOfFamily(component: ComponentClass): View[] {
    const family = [...component.lineage, ...this.subclassesOf(component).map(({ node }) => node)]
    return family
      .filter((node) => this.files.includes(node.getSourceFile()))
      .flatMap((node) => this.viewsWithin(node))
  }

  componentAt(node: TS.Node | undefined): ComponentClass | undefined {
    if (!node || !ts.isClassLike(node) || !node.heritageClauses) return undefined
    if (!this.#components.has(node)) {
      const symbol = this.checker.getTypeAtLocation(node).getSymbol()
      const type = symbol && this.checker.getDeclaredTypeOfSymbol(symbol)
      const lineage = type && lineageOf(this.checker, type)
      const name = node.name?.text ?? 'this component'
      const isComponent = type && lineage && extendsComponent(lineage)
      this.#components.set(
        node,
        isComponent
          ? { node, name, lineage, exposure: readExposure(this.checker, type, lineage) }
          : undefined,
      )
    }
    return this.#components.get(node)
  }

  subclassesOf({ node }: ComponentClass): ComponentClass[] {
    return [...this.#components.values()].filter(
      (other): other is ComponentClass => !!other && other.node !== node && other.lineage.has(node),
    )
  }

  /** The class that a tag's name stands for. A file's own entry wins, and a name with several classes has none. */
  findChild(name: string, from: TS.SourceFile): Registration | undefined {
    const all = this.registrations.filter((one) => one.name === name || hyphenate(one.name) === name)
    const near = all.filter(({ file }) => file === from)
    const [first, ...others] = near.length > 0 ? near : all
    return others.every(({ component }) => component === first?.component) ? first : undefined
  }

  isGlobal(name: string): boolean {
    return (
      this.checker.resolveName(
        name,
        undefined,
        ts.SymbolFlags.Variable | ts.SymbolFlags.Function | ts.SymbolFlags.ValueModule,
        false,
      ) !== undefined
    )
  }

  get childNames(): string[] {
    return [...new Set(this.registrations.flatMap(({ name }) => [hyphenate(name), name]))]
  }
}
