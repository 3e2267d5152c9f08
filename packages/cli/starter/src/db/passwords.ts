import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto'

const COST = { N: 2 ** 15, r: 8, p: 3, maxmem: 64 * 1024 * 1024 }

const derive = (password: string, salt: string) =>
  new Promise<Buffer>((resolve, reject) =>
    scrypt(password.normalize(), salt, 32, COST, (error, key) => (error ? reject(error) : resolve(key))),
  )

export async function hashPassword(password: string) {
  const salt = randomBytes(16).toString('hex')
  return `${salt}:${(await derive(password, salt)).toString('hex')}`
}

/** Takes as long without a hash, so that the time does not show whether an account exists. */
export async function verifyPassword(password: string, hash = '') {
  const [salt, key] = hash.split(':')
  const derived = await derive(password, salt)
  return key !== undefined && timingSafeEqual(derived, Buffer.from(key, 'hex'))
}
