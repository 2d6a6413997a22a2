import { type JSX, useLayoutEffect } from 'react'
import { namesFor } from '../scene/moment/namesFor.ts'
import { shows } from '../scene/setup/secrets.ts'
import { type Control, isFolded, mayForbid, useDisplay } from '../session/state/display.ts'
import { notify } from '../session/state/notices.ts'
import { useResults } from '../session/state/results.ts'
import { useSession } from '../session/state/session.ts'
import { useHidden, useTraits } from '../session/state/shown.ts'
import { Fallback } from '../ui/controls/Fallback.tsx'
import { lazily } from '../ui/controls/lazily.tsx'
import { PALETTES } from '../ui/plots/palette.ts'
import { useSpelling } from '../ui/spelling.ts'
import { Handout } from './Handout.tsx'
import { MuSlider } from './MuSlider.tsx'
import { Notices } from './Notices.tsx'
import { ShownProblem } from './ProblemLine.tsx'
import { Preview, Side } from './Side.tsx'
import { Starters } from './Starters.tsx'
import { Toolbar } from './toolbar/Toolbar.tsx'
import { Tooltip } from './Tooltip.tsx'
import { Freshness, Verdict } from './Verdict.tsx'
import { Views } from './Views.tsx'

const ParameterSliders = lazily(() => import('./ParameterSliders.tsx'), null)
const MarksTable = lazily(() => import('../lessons/classroom/MarksTable.tsx'))

/** Gives the stylesheets the same colours as the plots. */
function useAppearance(): void {
  const theme = useDisplay((display) => display.theme)
  const isPresenting = useDisplay((display) => display.isPresenting)
  useLayoutEffect(() => {
    const { style, classList } = document.documentElement
    for (const [name, colour] of Object.entries(PALETTES[theme])) {
      style.setProperty(`--${name}`, typeof colour === 'string' ? colour : colour[1])
    }
    style.colorScheme = theme
    classList.toggle('presenting', isPresenting)
  }, [theme, isPresenting])
}

function WayOut(): JSX.Element {
  function onClick({ currentTarget }: { currentTarget: HTMLAnchorElement }): void {
    currentTarget.hash = location.hash
    if (mayForbid('allow-popups')) {
      notify(
        `If no tab opened, the frame around this page needs the permission allow-popups. The address is ${currentTarget.href}`,
      )
    }
  }
  return (
    <a className="way-out" href={location.pathname} target="_blank" onClick={onClick}>
      Open in Dualscope
    </a>
  )
}

export function App(): JSX.Element {
  useAppearance()
  const embed = useDisplay((display) => display.embed)
  const outdated = useResults((results) => results.outdated)
  const isInLesson = useSession((session) => !!session.lesson)
  const isMarking = useDisplay((display) => display.isMarking)
  const hidden = useHidden((state) => state.hidden)
  const traits = useTraits()
  const hasMu = traits.hasMu && !hidden.includes('mu')
  const isBlank = useSession(({ draft }) => draft.formula === '')
  const letters = useSession((session) => session.letters)
  const usesLambda = letters === 'lambda' && !traits.hasWell
  const isTextbook = useResults(({ solved }) => !!solved && namesFor(solved, letters).letters === 'textbook')
  useLayoutEffect(() => useSpelling.setState({ usesLambda, isTextbook }), [usesLambda, isTextbook])
  // When the side panel is folded away, the problem is stated above the views, and a lesson's text replaces the verdict.
  const hasNoSide = useDisplay(isFolded)
  const hasVerdict = shows({ hidden }, 'verdict', 'minimum', 'maximiser') && !(isInLesson && hasNoSide)
  const allows = (control: Control): boolean => embed?.includes(control) ?? true
  return (
    <>
      {!embed && <Toolbar />}
      <main data-outdated={isBlank ? undefined : (outdated ?? undefined)}>
        <h1 className="unseen">Dualscope</h1>
        {!isMarking && <Side />}
        {isMarking && (
          <Fallback what="The marks">
            <MarksTable />
          </Fallback>
        )}
        {isBlank ? (
          !isMarking && <Starters />
        ) : (
          <div className="stage" hidden={isMarking}>
            <Preview />
            <Fallback what="The verdict">
              {(embed ? allows('problem') : hasNoSide || isInLesson) && <ShownProblem />}
              {hasVerdict && allows('verdict') ? <Verdict /> : <Freshness />}
              {hasMu && allows('mu') && <MuSlider />}
              {traits.hasParameters && allows('mu') && <ParameterSliders />}
            </Fallback>
            <Views />
            {embed && <WayOut />}
          </div>
        )}
        <Notices />
        <Tooltip />
      </main>
      <Handout />
    </>
  )
}
