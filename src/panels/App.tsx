import { type JSX, useLayoutEffect } from 'react'
import { lessonAt } from '../lessons/course.ts'
import { PALETTES } from '../plots/palette.ts'
import { useResults } from '../state/results.ts'
import { type Control, isFolded, useRoom } from '../state/room.ts'
import { useSession } from '../state/store.ts'
import { Fallback } from './Fallback.tsx'
import { MuSlider } from './MuSlider.tsx'
import { Notices } from './Notices.tsx'
import { Side } from './Side.tsx'
import { Toolbar } from './toolbar/Toolbar.tsx'
import { Tooltip } from './Tooltip.tsx'
import { Freshness, Verdict } from './Verdict.tsx'
import { Views } from './views/Views.tsx'

/** Gives the stylesheets the same colours as the plots. */
function useAppearance(): void {
  const theme = useRoom((room) => room.theme)
  const isPresenting = useRoom((room) => room.isPresenting)
  useLayoutEffect(() => {
    const { style, classList } = document.documentElement
    for (const [name, colour] of Object.entries(PALETTES[theme])) {
      style.setProperty(`--${name}`, typeof colour === 'string' ? colour : colour[1])
    }
    style.colorScheme = theme
    classList.toggle('presenting', isPresenting)
  }, [theme, isPresenting])
}

export function App(): JSX.Element {
  useAppearance()
  const embed = useRoom((room) => room.embed)
  const outdated = useResults((results) => results.outdated)
  const lesson = useSession((session) => lessonAt(session.lesson))
  // A lesson that has the side to itself is short of room, and speaks in place of the verdict.
  const isCramped = useRoom(isFolded)
  const hidden = lesson && [...(lesson.hides ?? []), ...(isCramped ? ['verdict'] : [])]
  const shows = (control: Control): boolean => (embed?.includes(control) ?? true) && !hidden?.includes(control)
  return (
    <>
      {!embed && <Toolbar />}
      <main data-outdated={outdated ?? undefined}>
        {embed && <h1 className="unseen">Dualscope</h1>}
        <Side />
        <div className="stage">
          <Fallback what="The verdict">
            {shows('verdict') ? <Verdict /> : <Freshness />}
            {shows('mu') && <MuSlider />}
          </Fallback>
          <Views />
          {embed && (
            <a
              className="way-out"
              href={location.pathname}
              target="_blank"
              onClick={({ currentTarget }) => (currentTarget.hash = location.hash)}
            >
              Open in Dualscope
            </a>
          )}
        </div>
        <Notices />
        <Tooltip />
      </main>
    </>
  )
}
