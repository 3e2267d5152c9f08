const UNITS = ['B', 'KB', 'MB', 'GB', 'TB']

/** `1536` gives `1.5 KB`. Each unit is 1,024 of the one before. */
export function formatBytes(size: number, decimals = 2): string {
  const power = Math.min(Math.floor(Math.log2(size > 1 ? size : 1) / 10), UNITS.length - 1)
  return `${+(size / 1024 ** power).toFixed(decimals)} ${UNITS[power]}`
}

/** `2mb`, `1.5 KB` or a count of bytes. Anything else gives NaN. */
export function parseBytes(size: string | number): number {
  const [, amount, unit = ''] = /^\s*([\d.]+)\s*([KMGT])?I?B?\s*$/.exec(String(size).toUpperCase()) ?? []
  return Math.floor(Number(amount) * 1024 ** UNITS.indexOf(`${unit}B`))
}
