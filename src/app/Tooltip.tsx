import { type JSX, useEffect, useId, useMemo, useState } from 'react'
import { glossaryOf, typedNames } from '../core/words/glossary.ts'
import { useResults } from '../session/state/results.ts'
import { useTraits } from '../session/state/shown.ts'
import { Symbols } from '../ui/controls/Text.tsx'
import { useGestureState } from '../ui/gestures/gesture.ts'
import { useSpelling } from '../ui/spelling.ts'

const WIDTH = 300
/** A pointer that is only passing over a symbol should not raise its explanation. */
const HOVER_DELAY_MS = 350

/** KaTeX sets each letter in an element of its own, so typeset symbols need no tags. */
function termOf(element: Element): string | undefined {
  const tagged = element.getAttribute('data-term')
  const glyph = element.closest('.katex-html') && !element.childElementCount ? element.textContent : null
  const term = tagged ?? glyph ?? ''
  return term || undefined
}

function termsOf(element: Element, withDescendants: boolean): string[] {
  const isWhole = withDescendants && element.matches('.formula, .explained')
  return [
    ...new Set([element, ...(isWhole ? element.querySelectorAll('*') : [])].flatMap((part) => termOf(part) ?? [])),
  ]
}

/** One tooltip for every symbol on the page, raised by hover, tap or focus. */
export function Tooltip(): JSX.Element | null {
  const id = useId()
  const { hasMu, hasWell, hasMatrices } = useTraits()
  const { isTextbook } = useSpelling()
  // As one string, which does not change while a number is dragged.
  const typed = useResults(({ solved }) => typedNames(solved?.subject.program).join())
  const glossary = useMemo(() => {
    const own = glossaryOf({ hasMu, hasWell, hasMatrices }, isTextbook ? 'textbook' : 'paper', typed.split(','))
    // Without a well, a λ on screen is a σ.
    return hasWell || isTextbook ? own : { ...own, λ: own.σ }
  }, [hasMu, hasWell, hasMatrices, isTextbook, typed])
  const [shown, setShown] = useState<{ terms: string[]; box: DOMRect } | null>(null)
  useEffect(() => {
    const stop = new AbortController()
    const options = { signal: stop.signal, capture: true }
    let timer = 0
    let described: Element | null = null
    const show = (target: EventTarget | null, isFocus = false): void => {
      clearTimeout(timer)
      described?.removeAttribute('aria-describedby')
      described = null
      const found = target instanceof Element && !useGestureState.getState().isLive ? termsOf(target, isFocus) : []
      const terms = found.filter((term) => Object.hasOwn(glossary, term))
      if (!terms.length) return setShown(null)
      described = target as Element
      described.setAttribute('aria-describedby', id)
      setShown({ terms, box: described.getBoundingClientRect() })
    }
    addEventListener(
      'pointerover',
      ({ target, pointerType }) => {
        if (pointerType === 'touch') return
        show(null)
        timer = window.setTimeout(() => show(target), HOVER_DELAY_MS)
      },
      options,
    )
    addEventListener('click', ({ target }) => show((target as Element).closest('button') ? null : target), options)
    addEventListener(
      'focusin',
      ({ target }) => show((target as Element).matches(':focus-visible') ? target : null, true),
      options,
    )
    addEventListener('keydown', ({ key }) => key === 'Escape' && show(null), options)
    addEventListener('wheel', () => show(null), { ...options, passive: true })
    addEventListener('touchmove', () => show(null), { ...options, passive: true })
    return () => stop.abort()
  }, [id, glossary])
  if (!shown) return null
  const { terms, box } = shown
  const left = Math.max(8, Math.min(box.left, innerWidth - WIDTH - 8))
  const side = box.bottom < innerHeight * 0.6 ? { top: box.bottom + 6 } : { bottom: innerHeight - box.top + 6 }
  return (
    <div id={id} role="tooltip" className="tooltip" style={{ left, maxWidth: WIDTH, ...side }}>
      {terms.map((term) => (
        <p key={term}>
          <b>
            <Symbols>{term}</Symbols>
          </b>{' '}
          <Symbols>{glossary[term] ?? ''}</Symbols>
        </p>
      ))}
    </div>
  )
}
