// A browser tab with a student at it, who can do only what the lesson's card offers.
import { vi } from 'vitest'
import { fakeStorage, openPage } from './page.js'

const MODULES = [
  ...['player', 'answers', 'progress', 'sheets', 'storedLessons', 'files'].map((name) => `lessons/classroom/${name}`),
  ...[
    'lessons/homework/handIn',
    'lessons/format/solving',
    'lessons/format/staging',
    ...['useMoment', 'shown', 'results', 'display'].map((name) => `session/state/${name}`),
  ],
]

/** The same `tabStorage` again is a reload. */
export async function openTab(storage = fakeStorage(), tabStorage = fakeStorage()) {
  vi.stubGlobal('matchMedia', () => ({ matches: false }))
  vi.stubGlobal('sessionStorage', tabStorage)
  const page = await openPage(MODULES, { storage })
  const lesson = () => page.nowPlaying().lesson
  const questions = () => page.nowPlaying().step.questions
  return {
    ...page,
    questions,
    reload: () => openTab(storage, tabStorage),
    focus: () => vi.stubGlobal('sessionStorage', tabStorage),
    sheet: () => page.useSheet.getState(),
    hidden: () => page.useHidden.getState().hidden,
    marks: () => questions().map((question) => page.markOf(page.nowPlaying(), question)?.mark),
    go: (step) => page.goToStep({ ...page.useSession.getState().lesson, step }),
    become(name) {
      const known = page.knownSheets(lesson()).find(({ student }) => student === name)
      page.changeSheet(page.nowPlaying(), known ?? page.blankSheet(lesson(), name))
    },
    enter: (answer, index = 0) => page.recordAnswer(lesson(), questions()[index], answer, false),
    check: (answer = page.useSession.getState(), index = 0) =>
      page.checkAnswer(page.nowPlaying(), questions()[index], answer),
    drag(...stops) {
      page.beginGesture()
      for (const sigma of stops) page.change({ dualProbe: [sigma, 0] })
      page.endGesture()
    },
    /** What the views draw, once the worker has answered. */
    screen() {
      page.useResults.setState({ solved: page.momentFor(page.useSession.getState()).solved })
      return page.currentMoment()
    },
    handIn() {
      page.syncSheet(lesson())
      const { student, answers } = page.useSheet.getState()
      return page.formatHandIn(lesson(), student, page.nowPlaying().variant, answers)
    },
  }
}
