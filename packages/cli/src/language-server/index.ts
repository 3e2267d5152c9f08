import { parseArgs } from 'node:util'
import type { Connection, Diagnostic } from 'vscode-languageserver'
import { messageOf } from '../../../server/src/errors.js'
import { problemsIn } from '../check/problems.js'
import { UsageError } from '../command.js'
import type { TS } from '../project/typescript.js'
import { complete } from './completion.js'
import { definition, hover, prepareRename, rename } from './navigation.js'
import { Workspace, rangeOf, type Cursor } from './workspace.js'

/** How long typing must pause before the open files are checked. */
const PAUSE_MILLISECONDS = 150

async function loadProtocol(): Promise<typeof import('vscode-languageserver/node.js')> {
  try {
    return (await import('vscode-languageserver/node.js')).default
  } catch (error) {
    if ((error as { code?: string }).code !== 'ERR_MODULE_NOT_FOUND') throw error
    throw new UsageError(
      'The language server needs one more package: npm install --save-dev vscode-languageserver',
    )
  }
}

/** The mistakes in a file's views. The editor's own TypeScript reports the others. */
function diagnosticsOf(workspace: Workspace, uri: string): Diagnostic[] {
  const found = workspace.find(uri)
  if (!found) return []
  const { project, file } = found
  return problemsIn(project, file.fileName, project.checked(file.fileName).getProgram() as TS.Program)
    .filter(({ isInView }) => isInView)
    .map((problem) => ({
      range: rangeOf(file, problem),
      message: problem.message,
      code: problem.code,
      severity: 1,
      source: 'livue',
    }))
}

function syncDocuments(connection: Connection, workspace: Workspace): void {
  let timer: NodeJS.Timeout | undefined
  const publish = (): void => {
    try {
      workspace.reload()
      for (const uri of workspace.openUris)
        void connection.sendDiagnostics({ uri, diagnostics: diagnosticsOf(workspace, uri) })
    } catch (error) {
      connection.console.error(messageOf(error))
    }
  }
  const schedule = (): void => {
    clearTimeout(timer)
    timer = setTimeout(publish, PAUSE_MILLISECONDS)
  }
  connection.onDidOpenTextDocument(({ textDocument: { uri, text } }) => {
    workspace.update(uri, text)
    schedule()
  })
  connection.onDidChangeTextDocument(({ textDocument: { uri }, contentChanges }) => {
    const last = contentChanges.at(-1)
    if (last) workspace.update(uri, last.text)
    schedule()
  })
  connection.onDidCloseTextDocument(({ textDocument: { uri } }) => {
    workspace.update(uri)
    void connection.sendDiagnostics({ uri, diagnostics: [] })
    schedule()
  })
  connection.onDidSaveTextDocument(schedule)
  connection.onDidChangeWatchedFiles(schedule)
}

export async function run(args: string[]): Promise<never> {
  // Editors pass these. The protocol's library reads the second by itself.
  parseArgs({ args, options: { stdio: { type: 'boolean' }, clientProcessId: { type: 'string' } } })
  const { createConnection, ErrorCodes, ResponseError, TextDocumentSyncKind } = await loadProtocol()
  const connection = createConnection(process.stdin, process.stdout)
  const workspace = new Workspace()
  const atCursor =
    <Params extends Parameters<Workspace['cursorAt']>[0], Result>(
      answer: (cursor: Cursor, params: Params) => Result,
    ) =>
    (params: Params): Result | undefined => {
      const cursor = workspace.cursorAt(params)
      return cursor && answer(cursor, params)
    }
  const rangeToRename = (cursor: Cursor): Exclude<ReturnType<typeof prepareRename>, string> => {
    const range = prepareRename(cursor)
    if (typeof range === 'string') throw new ResponseError(ErrorCodes.InvalidParams, range)
    return range
  }

  connection.onInitialize(() => ({
    serverInfo: { name: 'livue' },
    capabilities: {
      textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Full, save: true },
      completionProvider: { triggerCharacters: ['.', ':', '"', '$'] },
      hoverProvider: true,
      definitionProvider: true,
      renameProvider: { prepareProvider: true },
    },
  }))
  syncDocuments(connection, workspace)
  connection.onCompletion(atCursor(complete))
  connection.onHover(atCursor(hover))
  connection.onDefinition(atCursor(definition))
  connection.onPrepareRename(atCursor(rangeToRename))
  connection.onRenameRequest((params) => {
    // Edits for a file that has changed on disk would land in the wrong places.
    workspace.reload()
    return atCursor((cursor) => rangeToRename(cursor) && rename(cursor, params.newName))(params)
  })
  connection.listen()
  // The library ends the process when the editor says so, or closes the pipe.
  return new Promise(() => {})
}
