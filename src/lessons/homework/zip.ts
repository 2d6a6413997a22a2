// The zip that a course system gives for a class's hand-ins. A file that cannot be read gets a row, and costs no other.
// This build of zip.js has its own decompressor for Deflate64, which Windows writes and browsers lack.
import { BlobReader, configure, type Entry, type FileEntry, ZipReader } from '@zip.js/zip.js/lib/zip-core-native.js'
import { quoted } from '../../core/problem/characters.ts'
import { ProblemError, refuse } from '../../core/problem/problem.ts'
import { Batch, couldBeHandInOrLesson, emptyFolder, isSystemFile, notAHandIn } from './batch.ts'
import { isZipName, type TextFile, textFileOf } from './files.ts'

const LIMITS = { entries: 10_000, file: 2_000_000, innerZip: 250_000_000, depth: 4 }
/** Stored, Deflate and Deflate64. */
const METHODS = [0, 8, 9]

configure({ useWebWorkers: false, chunkSize: 32_768 })

/** How much more a zip may list and unpack. This bounds the time that a zip bomb can take. */
type Allowance = Record<'entries' | 'bytes', number>

async function entriesOf(zip: Blob, left: Allowance): Promise<Entry[]> {
  const entries: Entry[] = []
  try {
    const reader = new ZipReader(new BlobReader(zip), { filenameValidation: 'tolerant' })
    for await (const entry of reader.getEntriesGenerator()) if (entries.push(entry) > left.entries) break
  } catch {
    refuse('The zip is damaged or cut short.')
  }
  const most = left.entries
  left.entries = Math.max(0, most - entries.length)
  if (entries.length > most) {
    refuse(`The zip is past the limit of ${most.toLocaleString('en')} files and folders. Mark it in parts.`)
  }
  return entries.filter(({ filename }) => !isSystemFile(filename))
}

/** Stops after the first bytes if the entry is neither a zip nor text that is wanted, or when it outgrows its declared size. */
async function contentOf(entry: FileEntry, left: Allowance): Promise<Blob> {
  const { filename, encrypted, uncompressedSize, compressionMethod } = entry
  const isZip = isZipName(filename)
  if (encrypted) refuse('It is locked with a password.')
  if (uncompressedSize > (isZip ? LIMITS.innerZip : LIMITS.file)) {
    refuse(isZip ? 'It is too large to open here. Unpack it, and mark its files.' : 'It is too large to be a hand-in.')
  }
  if (!METHODS.includes(compressionMethod)) {
    refuse('It is compressed by a method that cannot be read here. Unpack the zip, and mark its files.')
  }
  if (uncompressedSize > left.bytes) refuse('Its zip unpacks to too much. Unpack it, and mark its files.')
  const chunks: Uint8Array<ArrayBuffer>[] = []
  let isUnwanted = false
  function write(chunk: Uint8Array<ArrayBuffer>): void {
    left.bytes -= chunk.length
    isUnwanted = !isZip && !chunks.length && !couldBeHandInOrLesson(chunk)
    if (isUnwanted) throw notAHandIn(filename)
    chunks.push(chunk)
  }
  try {
    await entry.getData(new WritableStream({ write }), { checkCrc32: true })
  } catch {
    throw isUnwanted ? notAHandIn(filename) : new ProblemError('It is damaged in the zip.')
  }
  return new Blob(chunks)
}

/** A zip within a zip may use half of what is left, so that it cannot use up the other students' share. */
async function unpackInner(
  name: string,
  entry: FileEntry,
  batch: Batch,
  left: Allowance,
  depth: number,
): Promise<void> {
  const share = { entries: Math.floor(left.entries / 2), bytes: left.bytes / 2 }
  const own = { ...share }
  try {
    if (depth > LIMITS.depth) refuse(`It is inside ${LIMITS.depth} other zips. Unpack it, and mark its files.`)
    await unpack(name, await contentOf(entry, own), batch, own, depth)
  } catch (error) {
    batch.add({ name, text: error as Error })
  }
  left.entries -= share.entries - own.entries
  left.bytes -= share.bytes - own.bytes
}

async function unpack(name: string, zip: Blob, batch: Batch, left: Allowance, depth: number): Promise<void> {
  const entries = await entriesOf(zip, left)
  const countBefore = batch.files.length
  const files = entries.filter((entry) => !entry.directory)
  // Hand-ins are small, so they are read before anything can use up the allowance.
  for (const entry of files.toSorted((a, b) => a.uncompressedSize - b.uncompressedSize)) {
    const path = `${name}/${entry.filename}`
    if (isZipName(path)) await unpackInner(path, entry, batch, left, depth + 1)
    else {
      batch.add(await textFileOf(path, async () => new Uint8Array(await (await contentOf(entry, left)).arrayBuffer())))
    }
  }
  const folders = entries.flatMap(({ directory, filename }) => (directory ? filename : []))
  const paths = [...batch.files.slice(countBefore).map((file) => file.name.slice(name.length + 1)), ...folders].sort()
  // In sorted order, whatever a folder holds comes straight after it.
  paths.forEach((path, i) => {
    if (path.endsWith('/') && !paths[i + 1]?.startsWith(path)) batch.add(emptyFolder(`${name}/${path}`))
  })
  if (batch.files.length === countBefore) refuse(`The zip ${quoted(name.split('/').at(-1) ?? '')} is empty.`)
}

/** The files in a zip, each under the zip's name. Throws a ProblemError if the zip itself is damaged or lists too many. */
export async function filesInZip(name: string, zip: Blob): Promise<TextFile[]> {
  const batch = new Batch()
  await unpack(name, zip, batch, { entries: LIMITS.entries, bytes: 400_000_000 + 8 * zip.size }, 1)
  return batch.files
}
