import { readFileSync } from 'node:fs'
import { strToU8, zipSync } from 'fflate'
import { expect, test } from 'vitest'
import { list } from '../../testing/problems.js'
import { filesInZip } from './zip.ts'

const unpacked = async (bytes) =>
  Object.fromEntries(
    (await filesInZip('all.zip', new Blob([bytes]))).map(({ name, text }) => [name.slice(8), text.message ?? text]),
  )
const TEXT = '{"handIn":1}'
const HAND_IN = strToU8(TEXT)
const stored = (files) => zipSync(files, { level: 0 })
const photo = (size) => new Uint8Array(size).fill(0xd8).fill(0xff, 0, 1)

test('every student’s folder gives its file, however it is named, and only the system’s own files are left out', async () => {
  const names = [
    ...['. Name_123_assignsubmission_file_', '.Name_1_', '._ Li_2_', '.. Wu_3_', 'Zoë .', '-', '李 明'].map(
      (folder) => `${folder}/a.json`,
    ),
    ...[
      '._4_assignsubmission_file_a.json',
      '.name_late_5_6_a.json',
      'Week 1_ab12_attempt_2025-01-01_a.pdf',
      'Bo\\a.json',
      '../a',
      '/b',
    ],
  ]
  const system = ['__MACOSX/a.json', 'Zoë ./.DS_Store', 'Zoë ./.git/config', 'Thumbs.db']
  const zip = zipSync({
    ...Object.fromEntries([...names, ...system].map((name) => [name, HAND_IN])),
    '-/._a.json': new Uint8Array([0, 5, 22, 7]),
    '-/._a.zip': new Uint8Array([0, 5, 22, 7]),
  })
  expect(await unpacked(zip)).toEqual(Object.fromEntries(names.map((name) => [name, TEXT])))
})

test('a student’s own zip is opened, and what cannot be read gets a row with its cause', async () => {
  const nested = (depth) => (depth ? zipSync({ 'z.zip': nested(depth - 1) }) : zipSync({ 'a.json': HAND_IN }))
  const zip = zipSync({
    'bo.ZIP': stored({ 'b.json': HAND_IN, 'scan.pdf': photo(2_100_000), 'z.zip': nested(1) }),
    'deep.zip': nested(3),
    'empty.zip': zipSync({}),
    'cut.zip': nested(0).subarray(0, 50),
    'windows.zip': readFileSync('fixtures/hand-in-deflate64.zip'),
    Cy: { '.DS_Store': HAND_IN },
    'di.7z': strToU8('7z'),
    'utf16.json': Buffer.from(`\ufeff${TEXT}`, 'utf16le'),
  })
  expect(await unpacked(zip)).toEqual({
    'bo.ZIP/b.json': TEXT,
    'bo.ZIP/scan.pdf': 'It is too large to be a hand-in.',
    'bo.ZIP/z.zip/z.zip/a.json': TEXT,
    'deep.zip/z.zip/z.zip/z.zip': expect.stringContaining('inside 4 other zips'),
    'empty.zip': expect.stringContaining('is empty'),
    'cut.zip': expect.stringContaining('damaged'),
    // 7-Zip compressed this by Deflate64.
    'windows.zip/hand-in.json': readFileSync('fixtures/hand-in-v1.json', 'utf8') + ' '.repeat(70_000),
    'Cy/': 'The folder is empty.',
    'di.7z': expect.stringContaining('Unpack it'),
    'utf16.json': TEXT,
  })
})

test('photos are not unpacked, and do not count against the class', async () => {
  const zip = Buffer.from(
    stored({ ...Object.fromEntries(list(30, (i) => [`${i}.jpg`, photo(1_500_000)])), a: HAND_IN }),
  )
  // Unpacking all of the first photo would find this damage.
  zip[1_400_000] = 1
  expect(Object.values(await unpacked(zip)).sort()).toEqual([...list(30, () => 'It is not a hand-in.'), TEXT])
})

test('one student’s bulk costs no other student’s hand-in', async () => {
  const large = new Uint8Array(1_900_000).fill(123)
  const files = await unpacked(
    stored({
      'bulk.zip': zipSync(Object.fromEntries(list(25, (i) => [`${i}.json`, large])), { level: 1 }),
      'many.zip': stored(Object.fromEntries(list(5001, (i) => [i, new Uint8Array()]))),
      'last.zip': stored({ 'a.json': HAND_IN, 'scan.pdf': photo(3_000_000) }),
    }),
  )
  expect([files['last.zip/a.json'], files['many.zip']]).toEqual([TEXT, expect.stringContaining('past the limit')])
  expect(Object.values(files).filter((text) => text.startsWith('It is among the largest'))).toHaveLength(4)
})

test('an entry that is larger than it says is not unpacked', async () => {
  const zip = Buffer.from(zipSync({ 'a.json': new Uint8Array(1_900_000).fill(32), 'b.json': HAND_IN }))
  for (const at of [22, zip.indexOf('PK\x01\x02') + 24]) zip.writeUInt32LE(10, at)
  expect(await unpacked(zip)).toEqual({ 'a.json': 'It is damaged in the zip.', 'b.json': TEXT })
})

test.each([
  ['limit of 10,000 files', stored(Object.fromEntries(list(10_001, (i) => [i, new Uint8Array()])))],
  ['damaged or cut short', stored({ a: photo(9000) }).subarray(0, 5000)],
  ['is empty', zipSync({})],
])('a zip is refused: %s', (cause, bytes) => expect(unpacked(bytes)).rejects.toThrow(cause))
