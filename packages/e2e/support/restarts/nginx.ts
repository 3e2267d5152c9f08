import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { chmodSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, onTestFinished } from 'vitest'
import { freePort } from '../../../server/src/test-support/redis-server.js'
import { folderForTest } from '../cluster/process.js'

const env = { ...process.env, PATH: `${process.env.PATH}:/usr/sbin` }
const manual = readFileSync(new URL('../../../../docs/deployment.md', import.meta.url), 'utf8')

/** The body of the `http` block. Each listens on port 80, for an application on port 3000. */
export const NGINX_SITES = {
  "Debian's defaults":
    'server { listen 80; location / { proxy_pass http://127.0.0.1:3000; include /etc/nginx/proxy_params; } }',
  "the manual's configuration": /```nginx\n(.*?)```/s.exec(manual)![1],
}

/** Tests that need nginx. Without it they are skipped with a notice, and under CI they fail. */
export function describeWithNginx(name: string, define: () => void): void {
  if (process.env.CI || spawnSync('nginx', ['-v'], { env }).status === 0) return void describe(name, define)
  process.stderr.write(
    `SKIPPED "${name}": nginx is not installed. On Debian, run \`apt-get install nginx-light\`.\n`,
  )
  describe.skip(name, define)
}

/** Runs nginx on loopback until the test ends, and gives its address. */
export async function startNginx(site: string, applicationPort: number): Promise<string> {
  const [port, folder] = [await freePort(), folderForTest()]
  // Started as root, nginx keeps request bodies there as another user.
  chmodSync(folder, 0o755)
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
    (kind) => `${kind}_temp_path ${kind};`,
  )
  const local = site
    .replace(':3000', `:${applicationPort}`)
    .replace('listen 80;', `listen 127.0.0.1:${port};`)
  const main = 'daemon off; master_process off; pid nginx.pid; error_log stderr crit; events {}'
  writeFileSync(
    join(folder, 'nginx.conf'),
    `${main} http { access_log off; gzip on; ${temporary.join(' ')}\n${local}\n}`,
  )
  const child = spawn('nginx', ['-p', folder, '-c', 'nginx.conf', '-e', 'stderr'], { env, stdio: 'inherit' })
  await once(child, 'spawn')
  onTestFinished(async () => {
    if (child.kill('SIGKILL')) await once(child, 'exit')
  })
  const url = `http://127.0.0.1:${port}`
  await expect.poll(async () => (await fetch(`${url}/livue/ready`)).status, { timeout: 20_000 }).toBe(204)
  return url
}
