// Pictures travel inside the lesson's text, so that the page fetches nothing.
import { refuse } from '../../../core/problem/problem.ts'
import { PICTURE_DATA } from '../../../scene/setup/setting.ts'

export const PICTURE_LIMITS = { bytes: 400_000, totalBytes: 800_000, side: 4000, uses: 12 }

/** The text with each picture's data replaced by its number in the list. */
export function takePictures(source: string): { text: string; pictures: string[] } {
  const pictures: string[] = []
  const text = source.replace(PICTURE_DATA, (data) => String(pictures.push(data) - 1))
  if ((pictures.join('').length * 3) / 4 > PICTURE_LIMITS.totalBytes + 2 * pictures.length) {
    refuse(`The pictures are past the limit of ${PICTURE_LIMITS.totalBytes / 1000} kB in all.`)
  }
  return { text, pictures }
}

/** A small file can unpack to a huge picture, so its header is read before a browser gets it. */
function headerOf(bytes: Uint8Array): { type: string; width: number; height: number } | null {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
  if (bytes.length > 24 && view.getUint32(0) === 0x89504e47 && view.getUint32(12) === 0x49484452) {
    return { type: 'png', width: view.getUint32(16), height: view.getUint32(20) }
  }
  if (bytes[0] !== 0xff || bytes[1] !== 0xd8) return null
  for (let at = 2; at + 9 < bytes.length && bytes[at] === 0xff;) {
    const marker = bytes[at + 1]
    if (marker >= 0xc0 && marker <= 0xc2) {
      return { type: 'jpeg', width: view.getUint16(at + 7), height: view.getUint16(at + 5) }
    }
    at += marker === 0xff ? 1 : 2 + view.getUint16(at + 2)
  }
  return null
}

export function checkPictureSize(bytes: number): void {
  if (bytes > PICTURE_LIMITS.bytes) {
    refuse(`The picture has ${Math.ceil(bytes / 1000)} kB, and the limit is ${PICTURE_LIMITS.bytes / 1000} kB.`)
  }
}

/** The address of a picture that is given in base 64. Throws a ProblemError if it cannot be shown. */
export function pictureAddress(data: string): string {
  const isWhole = /^[^=]*={0,2}$/.test(data) && data.length % 4 === 0
  const bytes = Uint8Array.from(isWhole ? atob(data) : '', (character) => character.charCodeAt(0))
  checkPictureSize(bytes.length)
  const { type, width, height } = headerOf(bytes) ?? refuse('The picture is damaged, or is neither PNG nor JPEG.')
  if (Math.max(width, height) > PICTURE_LIMITS.side) {
    refuse(`The picture is ${width}×${height}, and the limit is ${PICTURE_LIMITS.side} pixels a side.`)
  }
  return `data:image/${type};base64,${data}`
}
