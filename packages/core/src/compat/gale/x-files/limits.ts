import { formatBytes, parseBytes } from '../../../../../protocol/src/bytes.js'

export interface FileError {
  file?: File
  rule: 'max-size' | 'max-files' | 'accept'
  message: string
}

function isAccepted({ name, type }: File, accept: string): boolean {
  const patterns = accept.toLowerCase().match(/[^\s,]+/g)
  const fits = (pattern: string): boolean =>
    pattern[0] === '.'
      ? name.toLowerCase().endsWith(pattern)
      : pattern.endsWith('*')
        ? type.startsWith(pattern.replace(/\*.*/, ''))
        : pattern === type
  return patterns?.some(fits) ?? true
}

/** `modifiers` is the directive's own text, such as `max-size-1.5mb.max-files-3`. */
export function checkFiles(files: File[], modifiers: string, accept: string): FileError[] {
  const maxSize = parseBytes(/max-size-(\d+(\.\d+)?[a-z]*)/i.exec(modifiers)?.[1] ?? '')
  const maxFiles = Number(/max-files-(\d+)/.exec(modifiers)?.[1])
  const errors: FileError[] = []
  if (files.length > maxFiles)
    errors.push({
      rule: 'max-files',
      message: `Choose at most ${maxFiles} file${maxFiles === 1 ? '' : 's'}.`,
    })
  for (const file of files) {
    if (file.size > maxSize)
      errors.push({ file, rule: 'max-size', message: `${file.name} is larger than ${formatBytes(maxSize)}.` })
    if (!isAccepted(file, accept))
      errors.push({ file, rule: 'accept', message: `${file.name} is not of an accepted type (${accept}).` })
  }
  return errors
}
