import { oneLine } from '../words/numbers.ts'

/** A file name that is safe on every system, whatever the problem is called. */
export function fileName(name: string, ending: string): string {
  const stem = [
    ...oneLine(name)
      .replace(/[^\p{L}\p{M}\p{N}]+/gu, '-')
      .replace(/^-|-$/g, ''),
  ]
    .slice(0, 50)
    .join('')
  return `${/^(?:con|prn|aux|nul|com\d|lpt\d)?$/i.test(stem) ? `problem${stem && '-'}${stem}` : stem}${ending}`
}

export function download(name: string, ending: string, content: Blob | string, type = 'text/plain'): void {
  const link = document.createElement('a')
  link.href = URL.createObjectURL(content instanceof Blob ? content : new Blob([content], { type }))
  link.download = fileName(name, ending)
  link.click()
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000)
}
