import { vueFileOf } from '../project/files.js'
import type { Project } from '../project/project.js'
import { ts, type TS } from '../project/typescript.js'
import type { Problem, Shadow } from '../shadow/shadow.js'
import { explain, explainLookup, memberAt, messageOf } from './wording.js'

/** A problem, with the file as the user has it. One in the project's options may have none. */
export interface Report extends Problem {
  file?: TS.SourceFile
}

const isError = ({ category }: TS.Diagnostic): boolean => category === ts.DiagnosticCategory.Error

function asReport(diagnostic: TS.Diagnostic): Report {
  const { file, start = 0, length = 0, code } = diagnostic
  return { file, start, end: start + length, code, message: messageOf(diagnostic) }
}

/** Near misses among names that their types cannot rule out, such as `$errors.titel`. */
function nearMisses(
  shadow: Shadow,
  file: TS.SourceFile,
  checker: TS.TypeChecker,
  source: TS.SourceFile,
): Problem[] {
  return shadow.segments.flatMap(({ lookup, isEcho, generated, source: span }) => {
    const member = lookup?.isOpen && !isEcho ? memberAt(checker, file, generated.start) : undefined
    // A name that the file has as a key or as text may be one that its own code adds.
    if (!member || !lookup || new RegExp(`(['"])${member.name}\\1|[{,]\\s*${member.name}:`).test(source.text))
      return []
    const message = explainLookup(lookup, member.name, member.known)
    return message ? [{ ...span, message }] : []
  })
}

function shadowProblems(shadow: Shadow, source: TS.SourceFile, program: TS.Program): Problem[] {
  const file = program.getSourceFile(source.fileName) as TS.SourceFile
  const checker = program.getTypeChecker()
  const typed = program
    .getSemanticDiagnostics(file)
    .filter(isError)
    .flatMap((diagnostic): Problem[] => {
      const found = shadow.toSource(asReport(diagnostic))
      if (!found || found.segment.isEcho) return []
      const { start, end, segment } = found
      const message =
        segment.origin === 'file' ? messageOf(diagnostic) : explain(diagnostic, segment, checker)
      return message
        ? [
            {
              start,
              end,
              message,
              code: segment.lookup ? undefined : diagnostic.code,
              isInView: segment.origin !== 'file',
            },
          ]
        : []
    })
  const untyped = [...shadow.problems, ...nearMisses(shadow, file, checker, source)]
  return [...untyped.map((problem) => ({ ...problem, isInView: true })), ...typed]
}

/** The problems of one file, in the order of their places. */
export function problemsIn(project: Project, path: string, program: TS.Program): Report[] {
  const sources = project.sources.getProgram() as TS.Program
  const file = sources.getSourceFile(path)
  if (!file || (vueFileOf(path) && !ts.sys.fileExists(path))) return []
  const syntax = sources.getSyntacticDiagnostics(file)
  if (syntax.length > 0) return syntax.map(asReport)
  const shadow = project.shadowAt(path)
  const problems = shadow
    ? shadowProblems(shadow, file, program)
    : program.getSemanticDiagnostics(program.getSourceFile(path)).filter(isError).map(asReport)
  // The server's compiler and the checker may both find one mistake.
  const unique = new Map(problems.map((problem) => [`${problem.start} ${problem.message}`, problem]))
  return [...unique.values()]
    .sort((one, other) => one.start - other.start)
    .map((problem) => ({ ...problem, file }))
}

/** Everything that `tsc --noEmit` would report, and the mistakes in views. */
export function problemsOf(project: Project): Report[] {
  const program = project.checked().getProgram() as TS.Program
  const sources = project.sources.getProgram() as TS.Program
  const { declaration, composite } = project.config.options
  const general = [
    ...ts.getConfigFileParsingDiagnostics(project.config),
    ...sources.getOptionsDiagnostics(),
    ...sources.getGlobalDiagnostics(),
    ...(declaration || composite ? sources.getDeclarationDiagnostics() : []),
  ]
  const inFiles = sources.getSourceFiles().flatMap(({ fileName }) => problemsIn(project, fileName, program))
  return [...general.filter(isError).map(asReport), ...inFiles]
}
