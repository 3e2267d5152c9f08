const MAX_NAME_BYTES = 255
const MAX_EXTENSION = 16

/** Control characters, lone surrogates, and the direction marks that make "photo<RLO>gnp.exe" read as "photoexe.png". */
const INVISIBLE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}\ufeff]/gu
const RESERVED = /[<>:"/\\|?*]/g
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i

/** In lower case and without the dot. Empty if the name has none. */
export function extensionOf(name: string): string {
  return new RegExp(`.\\.([^.\\s]{1,${MAX_EXTENSION}})$`).exec(name)?.[1]?.toLowerCase() ?? ''
}

function shorten(name: string): string {
  if (Buffer.byteLength(name) <= MAX_NAME_BYTES) return name
  const ending = extensionOf(name) && name.slice(name.lastIndexOf('.'))
  const room = new Uint8Array(MAX_NAME_BYTES - Buffer.byteLength(ending))
  return trimEnd(name.slice(0, new TextEncoder().encodeInto(name, room).read)) + ending
}

/** Windows drops a name's last dots and spaces, which would uncover another extension. */
function trimEnd(name: string): string {
  let end = name.length
  while (end > 0 && /[.\s]/.test(name[end - 1] as string)) end--
  return name.slice(0, end)
}

/** A name that every file system takes and that cannot leave its folder. Letters of every script stay. */
export function safeFileName(name: string): string {
  const visible = name.replace(INVISIBLE, '').normalize().replace(RESERVED, '_')
  const trimmed = trimEnd(visible.replace(/^[.\s]{2,}|^\s/, ''))
  return shorten(WINDOWS_DEVICE.test(trimmed) ? `_${trimmed}` : trimmed) || 'file'
}

/** The header for a safe name: in ASCII for old clients, then in full as RFC 8187 has it. */
export function contentDisposition(kind: 'attachment' | 'inline', name: string): string {
  const ascii = name
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/[^\w .,()+=@-]/gu, '_')
  const encoded = encodeURIComponent(name).replace(
    /['()*]/g,
    (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`,
  )
  return `${kind}; filename="${ascii}"; filename*=UTF-8''${encoded}`
}
