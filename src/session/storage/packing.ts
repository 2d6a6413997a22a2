// JSON as text for an address: gzip, whose trailer gives a checksum and a length, in URL-safe base64.
import { Gunzip, gzipSync, strFromU8, strToU8 } from 'fflate'
import { checkBulk } from '../../core/problem/bulk.ts'
import { LIMITS } from '../../core/problem/limits.ts'
import { ProblemError } from '../../core/problem/problem.ts'
import { damaged } from '../../scene/setup/stored/damaged.ts'

/** Deflate expands at most about a thousandfold, so a chunk this small cannot overshoot the limit by much. */
const CHUNK = 256

/** fflate does not check gzip's trailer, so it is compared with that of the same bytes packed afresh. */
function trailerOf(packed: Uint8Array): string {
  return packed.slice(-8).join()
}

export function pack(json: string): string {
  const binary = strFromU8(gzipSync(strToU8(json), { mtime: 0 }), true)
  return btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replace(/=+$/, '')
}

export function unpack(text: string): unknown {
  try {
    const packed = strToU8(atob(text.replaceAll('-', '+').replaceAll('_', '/')), true)
    const chunks: Uint8Array[] = []
    let size = 0
    const stream = new Gunzip((chunk) => {
      if ((size += chunk.length) > LIMITS.bytes) {
        throw new ProblemError(`It unpacks past the limit of ${LIMITS.bytes / 1e6} MB.`)
      }
      chunks.push(chunk)
    })
    for (let at = 0; at < packed.length; at += CHUNK) {
      stream.push(packed.subarray(at, at + CHUNK), at + CHUNK >= packed.length)
    }
    const bytes = new Uint8Array(size)
    chunks.reduce((at, chunk) => (bytes.set(chunk, at), at + chunk.length), 0)
    if (trailerOf(gzipSync(bytes, { level: 0 })) !== trailerOf(packed)) throw damaged()
    const json = strFromU8(bytes)
    checkBulk(json, 'text')
    return JSON.parse(json)
  } catch (error) {
    throw error instanceof ProblemError ? error : damaged()
  }
}
