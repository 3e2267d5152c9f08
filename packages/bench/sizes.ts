import { readFileSync } from 'node:fs'
import { gzipSync } from 'node:zlib'

/** Gzipped bytes that each standalone script may have. */
export const SIZE_LIMITS = { 'livue.slim.js': 70_000, 'livue.js': 120_000 }

export function gzippedSize(file: string): number {
  return gzipSync(readFileSync(new URL(`../core/dist/${file}`, import.meta.url)), { level: 9 }).length
}
