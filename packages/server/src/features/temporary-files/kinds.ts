import { extensionOf } from './file-name.js'

/** A type of file: the names it goes by, and how its content begins. */
export interface Kind {
  type: string
  extensions: string[]
  /** Matches the first bytes, read as Latin-1. Absent for text, which has no signature. */
  signature?: RegExp
}

/** How much of a file is looked at. */
export const HEAD_BYTES = 4096

/* oxlint-disable no-control-regex -- signatures are bytes */
const ZIP = /^PK(\x03\x04|\x05\x06)/
const OLE = /^\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1/
const ISO_MEDIA = /^.{4}ftyp(?!avi[fs]|hei[cx]|mif1|msf1)/s
const MATROSKA = /^\x1aE\xdf\xa3/
const OFFICE = 'application/vnd.openxmlformats-officedocument'
const OPEN_DOCUMENT = 'application/vnd.oasis.opendocument'

// Where kinds share a signature, the first is the one that content alone suggests.
const TABLE: [type: string, extensions: string, signature?: RegExp][] = [
  ['image/png', 'png', /^\x89PNG\r\n\x1a\n/],
  ['image/jpeg', 'jpg jpeg jfif', /^\xff\xd8\xff/],
  ['image/gif', 'gif', /^GIF8[79]a/],
  ['image/webp', 'webp', /^RIFF.{4}WEBP/s],
  ['image/avif', 'avif', /^.{4}ftypavi[fs]/s],
  ['image/heic', 'heic heif', /^.{4}ftyp(hei[cx]|mif1|msf1)/s],
  ['image/bmp', 'bmp', /^BM.{4}\0{4}/s],
  ['image/tiff', 'tif tiff', /^(II\*\0|MM\0\*)/],
  ['image/x-icon', 'ico', /^\0\0\x01\0/],
  ['application/pdf', 'pdf', /^(\xef\xbb\xbf)?\s*%PDF-/],
  ['application/zip', 'zip', ZIP],
  [`${OFFICE}.wordprocessingml.document`, 'docx', ZIP],
  [`${OFFICE}.spreadsheetml.sheet`, 'xlsx', ZIP],
  [`${OFFICE}.presentationml.presentation`, 'pptx', ZIP],
  [`${OPEN_DOCUMENT}.text`, 'odt', ZIP],
  [`${OPEN_DOCUMENT}.spreadsheet`, 'ods', ZIP],
  [`${OPEN_DOCUMENT}.presentation`, 'odp', ZIP],
  ['application/epub+zip', 'epub', ZIP],
  ['application/msword', 'doc', OLE],
  ['application/vnd.ms-excel', 'xls', OLE],
  ['application/vnd.ms-powerpoint', 'ppt', OLE],
  ['application/rtf', 'rtf', /^\{\\rtf/],
  ['application/gzip', 'gz tgz', /^\x1f\x8b/],
  ['application/x-7z-compressed', '7z', /^7z\xbc\xaf\x27\x1c/],
  ['application/vnd.rar', 'rar', /^Rar!\x1a\x07/],
  ['application/x-tar', 'tar', /^.{257}ustar[\0 ]/s],
  ['video/mp4', 'mp4 m4v', ISO_MEDIA],
  ['video/quicktime', 'mov', /^.{4}(ftypqt|moov\0|mdat\0|wide\0)/s],
  ['video/webm', 'webm', MATROSKA],
  ['video/x-matroska', 'mkv', MATROSKA],
  ['video/x-msvideo', 'avi', /^RIFF.{4}AVI /s],
  ['audio/mp4', 'm4a', ISO_MEDIA],
  // FF FE would be a frame too, but it is how UTF-16 text begins.
  ['audio/mpeg', 'mp3', /^(ID3[\x02-\x04]|\xff[\xe2\xe3\xf2\xf3\xfa\xfb])/],
  ['audio/aac', 'aac', /^(ID3[\x02-\x04]|\xff[\xf0\xf1\xf8\xf9])/],
  ['audio/wav', 'wav', /^RIFF.{4}WAVE/s],
  ['audio/ogg', 'ogg oga opus', /^OggS\0/],
  ['audio/flac', 'flac', /^fLaC/],
  ['text/plain', 'txt text log'],
  ['text/csv', 'csv'],
  ['text/tab-separated-values', 'tsv'],
  ['text/markdown', 'md markdown'],
  ['text/calendar', 'ics'],
  ['text/vcard', 'vcf'],
  ['application/json', 'json'],
  ['application/yaml', 'yaml yml'],
  ['application/xml', 'xml'],
  ['text/html', 'html htm'],
  ['image/svg+xml', 'svg'],
]

const BYTE_ORDER_MARK = /^(\xff\xfe|\xfe\xff)/
const CONTROL = /[\0-\x08\x0e-\x19\x1c-\x1f]/g
/** UTF-16 without a byte-order mark, recognised by Latin letters that alternate with zero bytes. */
const BARE_UTF16 = /^(([^\0]\0){4}|(\0[^\0]){4})/
/* oxlint-enable no-control-regex */

export const KINDS: Kind[] = TABLE.map(([type, extensions, signature]) => ({
  type,
  extensions: extensions.split(' '),
  signature,
}))

export const UNKNOWN_KIND: Kind = { type: 'application/octet-stream', extensions: ['bin'] }

export function kindOfName(name: string): Kind | undefined {
  const extension = extensionOf(name)
  return KINDS.find(({ extensions }) => extensions.includes(extension))
}

/** Allows one control character in 32: database exports have a few, and in random bytes every eleventh is one. */
export const readsAsText = (content: string): boolean =>
  (content.length - content.replace(CONTROL, '').length) * 32 <= content.length

/** What a file is, going by its content. Its name only chooses among the kinds that the content allows. */
export function kindOfContent(head: Buffer, name: string): Kind {
  const bytes = head.toString('latin1')
  let possible = KINDS.filter(({ signature }) => signature?.test(bytes))
  if (possible.length === 0 && (BYTE_ORDER_MARK.test(bytes) || BARE_UTF16.test(bytes) || readsAsText(bytes)))
    possible = KINDS.filter(({ signature }) => !signature)
  const named = kindOfName(name)
  return possible.find((kind) => kind === named) ?? possible[0] ?? UNKNOWN_KIND
}
