import { extensionOf } from './file-name.js'

// `file-type` knows more formats, but takes CSV files that begin `BMI,` or `Tariftyp;`, and all UTF-16 text, for media.

/** A type of file: the names it goes by, and how its content begins. */
export interface Kind {
  type: string
  /** Other types that files of this kind go by. A container such as WebM holds video, or sound alone. */
  aliases?: string[]
  extensions: string[]
  /** Matches the first bytes, read as Latin-1. Absent for text, which has no signature. */
  signature?: RegExp
}

/** How much of a file is looked at. */
export const HEAD_BYTES = 4096

/* oxlint-disable no-control-regex -- signatures are bytes */
const ZIP = /^PK(\x03\x04|\x05\x06)/
const OLE = /^\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1/
const ISO_MEDIA = /^\0.{3}ftyp(?!avi[fs]|he[iv][cxms]|mif1|msf1|crx )/s
const TIFF = /^(II[*+]\0|MM\0[*+])/
const OGG = /^OggS\0/
const ASF = /^0&\xb2u\x8ef\xcf\x11/
const MATROSKA = /^\x1aE\xdf\xa3/
const OFFICE = 'application/vnd.openxmlformats-officedocument'
const OPEN_DOCUMENT = 'application/vnd.oasis.opendocument'

// Where kinds share a signature, the first is the one that content alone suggests.
const TABLE: [type: string, extensions: string, signature?: RegExp][] = [
  ['image/png', 'png apng', /^\x89PNG\r\n\x1a\n/],
  ['image/jpeg', 'jpg jpeg jfif jpe jif pjpeg pjp', /^\xff\xd8\xff/],
  ['image/gif', 'gif', /^GIF8[79]a/],
  ['image/webp', 'webp', /^RIFF.{4}WEBP/s],
  ['image/avif', 'avif avifs', /^\0.{3}ftypavi[fs]/s],
  ['image/heic', 'heic heif hif heics heifs', /^\0.{3}ftyp(he[iv][cxms]|mif1|msf1)/s],
  ['image/bmp', 'bmp', /^BM.{4}\0{4}/s],
  ['image/tiff', 'tif tiff', TIFF],
  ['image/x-adobe-dng', 'dng', TIFF],
  ['image/jxl', 'jxl', /^(\xff\x0a|\0\0\0\x0cJXL )/],
  ['image/jp2', 'jp2', /^\0\0\0\x0cjP {2}/],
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
  ['video/quicktime', 'mov', /^(\0.{3}ftypqt|.{4}(moov|mdat|wide)\0)/s],
  ['video/3gpp', '3gp 3gpp 3g2', ISO_MEDIA],
  ['video/webm', 'webm', MATROSKA],
  ['video/x-matroska', 'mkv', MATROSKA],
  ['video/x-msvideo', 'avi', /^RIFF.{4}AVI /s],
  ['video/mpeg', 'mpg mpeg', /^\0\0\x01[\xb3\xba]/],
  ['video/x-ms-wmv', 'wmv', ASF],
  ['audio/x-ms-wma', 'wma', ASF],
  ['audio/mp4', 'm4a m4b', ISO_MEDIA],
  ['audio/webm', 'weba', MATROSKA],
  ['audio/x-matroska', 'mka', MATROSKA],
  // FF FE would be a frame too, but it is how UTF-16 text begins.
  ['audio/mpeg', 'mp3', /^(ID3[\x02-\x04]|\xff[\xe2\xe3\xf2\xf3\xfa\xfb])/],
  ['audio/aac', 'aac', /^(ID3[\x02-\x04]|\xff[\xf0\xf1\xf8\xf9])/],
  ['audio/wav', 'wav', /^RIFF.{4}WAVE/s],
  ['audio/ogg', 'ogg oga opus', OGG],
  ['video/ogg', 'ogv', OGG],
  ['audio/aiff', 'aif aiff aifc', /^FORM.{4}AIF[FC]/s],
  ['audio/amr', 'amr', /^#!AMR/],
  ['audio/x-caf', 'caf', /^caff\0\x01/],
  ['audio/midi', 'mid midi', /^MThd\0/],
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

const ALIASES: Record<string, string[]> = {
  'image/jpeg': ['image/jpg'],
  'image/heic': ['image/heif'],
  'image/x-icon': ['image/vnd.microsoft.icon'],
  'application/zip': ['application/x-zip-compressed'],
  'application/xml': ['text/xml'],
  'video/mp4': ['audio/mp4'],
  'video/3gpp': ['audio/3gpp'],
  'video/webm': ['audio/webm'],
  'audio/mp4': ['audio/x-m4a'],
  'audio/mpeg': ['audio/mp3'],
  'audio/wav': ['audio/x-wav'],
}

const BYTE_ORDER_MARK = /^(\xff\xfe|(\0\0)?\xfe\xff)/
/** Formats that may be printable throughout, so that only their signature tells them from text. */
const PRINTABLE_FORMAT = /^application\/(pdf|rtf)$/
const CONTROL = /[\0-\x08\x0e-\x19\x1c-\x1f]/g
/** UTF-16 without a byte-order mark, recognised by Latin letters that alternate with zero bytes. */
const BARE_UTF16 = /^(([^\0]\0){4}|(\0[^\0]){4})/
/* oxlint-enable no-control-regex */

export const KINDS: Kind[] = TABLE.map(([type, extensions, signature]) => ({
  type,
  aliases: ALIASES[type],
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
  const named = kindOfName(name)
  // Some signatures are letters, and a table's first cell may begin with the same.
  const isChance =
    named !== undefined && !named.signature && /^[ -~]{4}/.test(bytes) && bytes.search(CONTROL) === -1
  if (isChance) possible = possible.filter(({ type }) => PRINTABLE_FORMAT.test(type))
  if (possible.length === 0 && (BYTE_ORDER_MARK.test(bytes) || BARE_UTF16.test(bytes) || readsAsText(bytes)))
    possible = KINDS.filter(({ signature }) => !signature)
  return possible.find((kind) => kind === named) ?? possible[0] ?? UNKNOWN_KIND
}
