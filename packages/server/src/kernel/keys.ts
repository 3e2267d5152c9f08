import {
  createCipheriv,
  createDecipheriv,
  createHmac,
  createSecretKey,
  hkdfSync,
  randomBytes,
  timingSafeEqual,
  type KeyObject,
} from 'node:crypto'
import { LiVueError } from '../errors.js'
import type { LiVueOptions } from './options.js'
import { RandomPool } from './random.js'

const MIN_SECRET_LENGTH = 32
const IV_BYTES = 12
const TAG_BYTES = 16
const HOW = `Make one with \`openssl rand -base64 32\` and pass it as createLiVue({ secret }).`

function secretsFrom(option: LiVueOptions['secret']): string[] {
  const secrets = [option].flat().filter((secret): secret is string => Boolean(secret))
  if (process.env.NODE_ENV === 'production') {
    if (secrets.length === 0)
      throw new LiVueError('secret.missing', `LiVue needs a secret in production. ${HOW}`)
    if (secrets.some(({ length }) => length < MIN_SECRET_LENGTH)) {
      throw new LiVueError(
        'secret.short',
        `A LiVue secret must have at least ${MIN_SECRET_LENGTH} characters. ${HOW}`,
      )
    }
  }
  if (secrets.length > 0) return secrets
  console.warn(`[LiVue] No secret is set, so open tabs will stop working when this process ends. ${HOW}`)
  return [randomBytes(32).toString('base64')]
}

const derive = (secret: string, use: string): Buffer =>
  Buffer.from(hkdfSync('sha256', secret, 'livue', use, 32))

const hmac = (key: KeyObject, purpose: string, text: string): string =>
  createHmac('sha256', key).update(`${purpose}\n${text}`).digest('hex')

/** Signs and encrypts. Everything is bound to a purpose, so that what was issued for one use is refused for another. */
export class Keys {
  readonly random = new RandomPool()
  readonly #signing: KeyObject[]
  readonly #encrypting: KeyObject[]

  constructor(secret: LiVueOptions['secret']) {
    const secrets = secretsFrom(secret)
    this.#signing = secrets.map((one) => createSecretKey(derive(one, 'sign')))
    this.#encrypting = secrets.map((one) => createSecretKey(derive(one, 'encrypt')))
  }

  /** 64 hexadecimal digits. */
  sign(purpose: string, text: string): string {
    return hmac(this.#signing[0] as KeyObject, purpose, text)
  }

  verify(purpose: string, text: string, signature: string): boolean {
    const given = Buffer.from(signature)
    return (
      given.length === 64 &&
      this.#signing.some((key) => timingSafeEqual(Buffer.from(hmac(key, purpose, text)), given))
    )
  }

  encrypt(purpose: string, text: string): string {
    const iv = this.random.take(IV_BYTES)
    const cipher = createCipheriv('aes-256-gcm', this.#encrypting[0] as KeyObject, iv).setAAD(
      Buffer.from(purpose),
    )
    return Buffer.concat([iv, cipher.update(text), cipher.final(), cipher.getAuthTag()]).toString('base64url')
  }

  /** Returns undefined for text that was changed, or encrypted for another purpose or with an unknown secret. */
  decrypt(purpose: string, sealed: string): string | undefined {
    const bytes = Buffer.from(sealed, 'base64url')
    for (const key of this.#encrypting) {
      try {
        const decipher = createDecipheriv('aes-256-gcm', key, bytes.subarray(0, IV_BYTES), {
          authTagLength: TAG_BYTES,
        })
        decipher.setAAD(Buffer.from(purpose)).setAuthTag(bytes.subarray(-TAG_BYTES))
        return Buffer.concat([
          decipher.update(bytes.subarray(IV_BYTES, -TAG_BYTES)),
          decipher.final(),
        ]).toString()
      } catch {
        // An older secret may still open it.
      }
    }
    return undefined
  }
}
