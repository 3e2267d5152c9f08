import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { workspace } from 'vscode'
import { LanguageClient } from 'vscode-languageclient/node.js'

/** The `livue` command that a folder has installed, so that the server always matches the project's version. */
function commandIn(folder) {
  const require = createRequire(join(folder, 'package.json'))
  try {
    const manifest = require.resolve('livue/package.json')
    return join(dirname(manifest), require(manifest).bin.livue)
  } catch {
    return undefined
  }
}

export function activate({ subscriptions }) {
  const clients = new Map()
  const start = (folder) => {
    const cwd = folder.uri.fsPath
    const command = commandIn(cwd)
    if (!command || !workspace.isTrusted || clients.has(cwd)) return
    // The editor's own program runs as Node, so none need be on the PATH.
    const env = { ...process.env, ELECTRON_RUN_AS_NODE: '1' }
    const server = { command: process.execPath, args: [command, 'language-server'], options: { cwd, env } }
    const fileEvents = workspace.createFileSystemWatcher('**/*.{ts,mts,tsx,js,vue,json}')
    const pattern = `${cwd.replaceAll('\\', '/')}/**/*`
    const documentSelector = ['typescript', 'typescriptreact', 'javascript'].map((language) => ({
      scheme: 'file',
      language,
      pattern,
    }))
    const client = new LanguageClient('livue', 'LiVue', server, {
      documentSelector,
      workspaceFolder: folder,
      synchronize: { fileEvents },
    })
    clients.set(cwd, client)
    subscriptions.push(client, fileEvents)
    void client.start()
  }
  const stop = ({ uri }) => {
    void clients.get(uri.fsPath)?.stop()
    clients.delete(uri.fsPath)
  }
  const startAll = () => workspace.workspaceFolders?.forEach(start)
  subscriptions.push(
    workspace.onDidGrantWorkspaceTrust(startAll),
    workspace.onDidChangeWorkspaceFolders(({ removed }) => {
      removed.forEach(stop)
      startAll()
    }),
  )
  startAll()
}
