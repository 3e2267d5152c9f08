import { mkdtemp, readFile, readdir, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { basename, join } from 'node:path'
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import {
  Action,
  Component,
  Guarded,
  State,
  Upload,
  UploadedFile,
  Validate,
  html,
  type LiVueOptions,
} from '../../index.js'
import { mount, post, server } from '../../test-support/client.js'
import { PNG, get, memoryStorage, upload } from '../../test-support/files.js'

class Form extends Component {
  @Upload() doc: UploadedFile | null = null
  @Upload({ accept: 'image/*', maxSize: '1 KB', maxFiles: 2 }) photos: UploadedFile[] = []
  @State() kept: UploadedFile | null = null
  @State() saves = 0
  @Action() read(encoding?: string) {
    return this.doc?.text(encoding)
  }
  @Action() save() {
    this.saves++
    this.kept = this.doc
  }
  @Action() store(directory: string) {
    return this.doc?.store(directory)
  }
  render() {
    return html`<p>${this.doc?.originalName} ${this.photos.map((photo) => photo.mimeType)}</p>`
  }
}

const identity = (request: Request) => request.headers.get('user')
const note = (name = 'note.txt') => new File(['hello'], name)
const photo = (name = 'dot.png') => new File([PNG], name)

async function open(options: LiVueOptions = {}, Class: new () => Component = Form) {
  const storage = memoryStorage()
  const tab = await mount(Class, { files: { storage }, identity, headers: { user: 'ada' }, ...options })
  return { tab, storage }
}

async function scratchFolder() {
  const directory = await mkdtemp(join(tmpdir(), 'livue-test-'))
  onTestFinished(() => rm(directory, { recursive: true }))
  return directory
}

afterEach(() => vi.useRealTimers())

test('a file uploaded to one process is read and kept by another, under names that the server made', async () => {
  const [temporary, permanent] = [await scratchFolder(), await scratchFolder()]
  const { tab } = await open({ files: { storage: temporary } })
  const { answer, value } = await upload(tab, 'doc', new File(['<?php 1;'], '../résumé 履歴書.php'))
  expect(answer).toEqual({
    ref: expect.any(String),
    originalName: 'résumé 履歴書.php',
    mimeType: 'text/plain',
    size: 8,
    previewUrl: null,
  })
  expect(await readdir(temporary)).toEqual([expect.stringMatching(/^livue1-\d+-[\da-f]{32}$/)])

  tab.livue = server({ components: { subject: Form }, identity, files: { storage: temporary } }).livue
  await tab.set({ doc: { ...value, originalName: 'other.txt', size: 1 } })
  expect(tab.state.doc).toMatchObject({ originalName: 'résumé 履歴書.php', size: 8 })
  const path = (await tab.call('store', join(permanent, 'new'))).jsonResult as string
  expect(basename(path)).toMatch(/^[\da-f]{32}\.txt$/)
  expect(await readFile(path, 'utf8')).toBe('<?php 1;')
})

test('an empty file is a file', async () => {
  const { tab } = await open()
  await tab.set({ doc: (await upload(tab, 'doc', new File([], 'empty.csv'))).value })
  expect(tab.state.doc).toMatchObject({ size: 0, mimeType: 'text/csv' })
  expect((await tab.call('read')).jsonResult).toBe('')
})

test('text follows its byte-order mark or the given encoding, and is never guessed', async () => {
  const { tab } = await open()
  const read = async (bytes: Buffer, ...encoding: string[]) => {
    await tab.set({ doc: (await upload(tab, 'doc', new File([bytes as BlobPart], 'a.csv'))).value })
    return (await tab.call('read', ...encoding)).jsonResult ?? tab.memo.errors?.doc
  }
  expect(await read(Buffer.from('\ufeffcafé'))).toBe('café')
  expect(await read(Buffer.from('\ufeffcafé', 'utf16le'))).toBe('café')
  expect(await read(Buffer.from('\ufeffcafé', 'utf16le').swap16())).toBe('café')
  expect(await read(Buffer.from('caf\xe9 \x80', 'latin1'), 'windows-1252')).toBe('café €')
  const exported = 'name,city\nAnn\0,Oslo\nBenedict,Lisbon\n'
  expect(await read(Buffer.from(exported))).toBe(exported)
  for (const bytes of [Buffer.from('café', 'latin1'), Buffer.from('cafe', 'utf16le')])
    expect(await read(bytes)).toEqual(['a.csv is not UTF-8 text. Save it as UTF-8, then choose it again.'])
})

describe('rules', () => {
  test('each of several files is judged alone, and only those accepted are stored', async () => {
    const { tab, storage } = await open()
    const { answer, value } = await upload(tab, 'photos', [
      photo('shell.php'),
      new File(['<?php 1;'], 'shell.png', { type: 'image/png' }),
      photo(),
      new File([PNG, Buffer.alloc(200_000)], 'huge.png'),
      new File([], 'empty.png'),
      new File(['<svg onload="x()"/>'], 'drawing.svg'),
      photo('misnamed.JPG'),
      photo('third.png'),
    ])
    const accepted = 'Choose one of these: image/*.'
    expect(answer.errors.map(Object.values)).toEqual([
      [0, 'shell.php', `shell.php is not of an accepted type. ${accepted}`],
      [1, 'shell.png', `shell.png is not what its name says. ${accepted}`],
      [3, 'huge.png', 'huge.png is larger than 1 KB.'],
      [4, 'empty.png', `empty.png is empty. ${accepted}`],
      [5, 'drawing.svg', `drawing.svg is not of an accepted type. ${accepted}`],
      [7, 'third.png', 'Choose at most 2 files.'],
    ])
    expect(value).toMatchObject([{ index: 2 }, { index: 6, mimeType: 'image/png' }])
    expect([...storage.files.values()]).toEqual([PNG, PNG])
    await tab.set({ photos: value })
    expect(tab.state.photos).toMatchObject([{ originalName: 'dot.png' }, { originalName: 'misnamed.JPG' }])
  })

  test('one refused file is a 422', async () => {
    const { tab } = await open()
    const { status, answer } = await upload(tab, 'photos', note())
    expect([status, answer.errors.file]).toEqual([422, [expect.stringContaining('note.txt is not')]])
  })

  test('maxFiles also counts files from separate requests', async () => {
    const { tab } = await open()
    const three = await Promise.all([1, 2, 3].map(async () => (await upload(tab, 'photos', photo())).value))
    await tab.send({ diffs: { photos: three }, method: 'save' })
    expect(tab.state).toMatchObject({ photos: { length: 2 }, saves: 0 })
    expect(tab.memo.errors).toEqual({ photos: ['Choose at most 2 files.'] })
  })

  test("the app's limits refuse the whole request by name, and nothing stays", async () => {
    const { tab, storage } = await open({ limits: { uploadSize: 500, uploadCount: 2 } })
    expect(tab.memo.uploads?.doc).toMatchObject({ maxSize: 500, maxFiles: 1 })
    const large = await upload(tab, 'photos', [photo(), new File([PNG, Buffer.alloc(500)], 'a.png')])
    expect([large.status, large.answer.code]).toEqual([413, 'limit.uploadSize'])
    const many = await upload(tab, 'photos', [photo(), photo(), photo()])
    expect([many.status, many.answer.code]).toEqual([422, 'limit.uploadCount'])
    expect(storage.files.size).toBe(0)
  })

  test("@Validate takes Laravel's file rules", async () => {
    class Strict extends Component {
      @Upload()
      @Validate('required|file|image|mimes:png,gif|mimetypes:image/png|max:1')
      doc: UploadedFile | null = null
      @Action() async save() {
        await this.validate()
      }
      render() {
        return html`<p></p>`
      }
    }
    const { tab } = await open({}, Strict)
    const errorsFor = async (file?: File) => {
      await tab.send({ diffs: { doc: file ? (await upload(tab, 'doc', file)).value : null }, method: 'save' })
      return tab.memo.errors?.doc
    }
    expect(await errorsFor(note('a.png'))).toContain('The doc field must be an image.')
    expect(await errorsFor(photo('a.php'))).toContain('The doc field must be a file of type: png, gif.')
    expect(await errorsFor(new File([PNG, Buffer.alloc(1024)], 'a.png'))).toEqual([
      expect.stringContaining('at most 1 kilobyte'),
    ])
    expect(await errorsFor()).toEqual(['The doc field is required.'])
    expect(await errorsFor(photo())).toBeUndefined()
  })

  test.each([
    [{ accept: 'png' }, /does not know the type "png"/],
    [{ maxSize: 'big' }, /cannot read the maxSize "big"/],
    [{ maxFiles: 0 }, /maxFiles of 1 or more/],
    ['image|max:100', /takes accept, maxSize and maxFiles/],
  ])('%j is refused where it is written', (options, message) => {
    const context = { kind: 'field', name: 'doc', metadata: {}, addInitializer() {} }
    expect(() => Upload(options as never)(undefined, context as never)).toThrow(message)
  })

  test('a guarded field cannot take uploads', async () => {
    class Hidden extends Component {
      @Upload() @Guarded() doc = null
      render() {
        return html`<p></p>`
      }
    }
    expect(String((await open({}, Hidden)).tab.errors[0])).toContain('must be able to set "doc"')
  })
})

describe('references', () => {
  test('a token is good for its own component, field and user, for a day', async () => {
    const { tab, storage } = await open()
    const statusWith = async (fields = {}) => (await upload(tab, 'doc', note(), fields)).status
    expect(await statusWith({ checksum: tab.memo.uploads?.photos?.token })).toBe(403)
    expect(await statusWith({ component: 'other' })).toBe(403)
    expect(await statusWith({ checksum: '' })).toBe(400)
    tab.headers.user = 'eve'
    expect(await statusWith()).toBe(403)
    tab.headers.user = 'ada'
    tab.headers['sec-fetch-site'] = 'cross-site'
    expect(await statusWith()).toBe(403)
    delete tab.headers['sec-fetch-site']
    vi.setSystemTime(Date.now() + 26 * 3_600_000)
    expect(await statusWith()).toBe(403)
    expect(storage.files.size).toBe(0)
    await tab.send()
    expect(await statusWith()).toBe(200)
  })

  test('a field takes only what this user uploaded to it', async () => {
    const { tab } = await open()
    const other = (await open({ headers: { user: 'eve' } })).tab
    const mine = (await upload(tab, 'doc', note())).value
    const theirs = (await upload(other, 'doc', note())).value
    const refused = [
      { doc: theirs },
      { doc: { ...mine, ref: `${mine.ref}AA` } },
      { doc: { originalName: 'x', path: '/etc/passwd' } },
      { doc: 'note.txt' },
      { doc: [mine] },
      { photos: [mine] },
      { photos: [null] },
    ]
    for (const diffs of refused)
      expect(await tab.set(diffs)).toMatchObject({ status: 403, code: 'request.upload' })

    await tab.send({ diffs: { doc: mine }, method: 'save' })
    expect(tab.state.kept).toMatchObject({ originalName: 'note.txt' })
    expect(await tab.set({ kept: theirs })).toMatchObject({ status: 403 })
    await tab.set({ kept: null, doc: null, photos: null })
    expect(tab.state).toMatchObject({ kept: null, doc: null, photos: [] })
  })

  test('only its owner can preview or remove a file, and only an image has a preview', async () => {
    const { tab, storage } = await open()
    const { ref, previewUrl } = (await upload(tab, 'doc', photo())).value
    const preview = await get(tab.livue, previewUrl, { user: 'ada' })
    expect(Buffer.from(await preview.arrayBuffer())).toEqual(PNG)
    expect(Object.fromEntries(preview.headers)).toMatchObject({
      'content-type': 'image/png',
      'x-content-type-options': 'nosniff',
    })
    expect((await get(tab.livue, previewUrl, { user: 'eve' })).status).toBe(403)
    expect((await get(tab.livue, `/livue/download?token=${ref}`, { user: 'ada' })).status).toBe(403)
    const page = (await upload(tab, 'doc', new File(['<script>x()</script>'], 'a.html'))).value
    expect((await get(tab.livue, `/livue/upload-preview?token=${page.ref}`, { user: 'ada' })).status).toBe(
      404,
    )

    const remove = async (user: string) =>
      (await post(tab.livue, { refs: [ref, ref, 7, 'x'] }, { user }, 'upload-remove')).json()
    expect([await remove('eve'), await remove('ada'), await remove('ada')]).toEqual([
      { deleted: 0 },
      { deleted: 1 },
      { deleted: 0 },
    ])
    expect(storage.files.size).toBe(1)
    expect((await get(tab.livue, previewUrl, { user: 'ada' })).status).toBe(410)
  })
})

describe('expiry', () => {
  test.each(['in the snapshot', 'not yet sent'])(
    'an expired file %s stops the action and says so',
    async (where) => {
      const { tab } = await open()
      const { value } = await upload(tab, 'doc', note())
      if (where === 'in the snapshot') await tab.set({ doc: value })
      vi.setSystemTime(Date.now() + 3_602_000)
      await tab.send({ diffs: where === 'not yet sent' ? { doc: value } : {}, method: 'save' })
      expect(tab.state).toMatchObject({ doc: null, saves: 0 })
      expect(tab.memo.errors).toEqual({ doc: ['note.txt has expired. Choose it again.'] })

      await tab.send({ diffs: { doc: (await upload(tab, 'doc', note())).value }, method: 'save' })
      expect([tab.state.saves, tab.memo.errors]).toEqual([1, undefined])
    },
  )

  test("the sweep deletes expired files, also a dead process's, and then stops", async () => {
    vi.useFakeTimers({ toFake: ['Date', 'setInterval', 'clearInterval'] })
    const { tab, storage } = await open()
    storage.files.set(`livue1-1-${'0'.repeat(32)}`, PNG).set('not-ours', PNG)
    await upload(tab, 'doc', note())
    await vi.advanceTimersByTimeAsync(3_500_000)
    expect([...storage.files.values()].map(String)).toEqual([String(PNG), 'hello'])
    await vi.advanceTimersByTimeAsync(300_000)
    expect([...storage.files.keys()]).toEqual(['not-ours'])
    expect(vi.getTimerCount()).toBe(0)
  })
})

test('a storage that fails gives a 500, and a bad files option stops start-up', async () => {
  const storage = { ...memoryStorage(), write: () => Promise.reject(new Error('The disk is full.')) }
  const { tab } = await open({ files: { storage } })
  expect((await upload(tab, 'doc', new File([Buffer.alloc(500_000)], 'a.bin'))).status).toBe(500)
  expect(String(tab.errors[0])).toContain('The disk is full.')
  expect(() => server({ files: { storage: {} as never } })).toThrow('has no write()')
  expect(() => server({ files: { uploadLifetime: NaN } })).toThrow('number of seconds')
})
