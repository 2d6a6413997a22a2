import { type JSX, useEffect } from 'react'
import type { ViewId } from '../state/session.ts'
import type { Size } from './geometry.ts'
import type { Drawing } from './plotly.ts'

/** A view as it stands, laid out afresh for another size. */
export type Picture = (size: Size, scale: number) => { drawing: Drawing; overlay: JSX.Element }

export const pictures = new Map<ViewId, Picture>()

export function useExportable(id: ViewId, picture: Picture): void {
  useEffect(() => {
    pictures.set(id, picture)
    return () => void pictures.delete(id)
  })
}
