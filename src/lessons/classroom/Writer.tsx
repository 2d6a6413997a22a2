import { EditorView } from '@codemirror/view'
import { type JSX, useEffect, useRef, useState } from 'react'
import { refuse } from '../../core/problem/problem.ts'
import { download } from '../../session/export/download.ts'
import { useDisplay } from '../../session/state/display.ts'
import { notifyError } from '../../session/state/notices.ts'
import { formatStepLink } from '../../session/storage/link.ts'
import { copyLink, frameFor } from '../../session/storage/sharing.ts'
import { FileButton } from '../../ui/controls/FileButton.tsx'
import { Menu, MenuItem } from '../../ui/controls/Menu.tsx'
import { checkLesson, type Review } from '../check.ts'
import type { Finding } from '../format/findings.ts'
import { createEditor, lineIn, select, showFindings } from './editor.ts'
import { rewrite, titleIn, useWriter } from './storedLessons.ts'
import { forgetQuestions } from './newQuestions.ts'
import { reviewOf } from './player.ts'
import { ifSolvable, useSolver, withSolver } from './solver.ts'
import { addPictures, captureStep, fixIds, preview, reviewTolerances } from './writing.ts'

/** Typing must rest this long before the lesson is played through again. */
const REST_MS = 350
const MOST_LISTED = 200

/** Students get whatever is shared, so it is first tried for several of them. */
async function share(view: EditorView, act: (link: string) => void): Promise<void> {
  try {
    const { id, source } = await withSolver(() => checkLesson(fixIds(view)))
    act(formatStepLink({ id, step: '', source }) ?? refuse('The lesson is too long for a link. Save it as a file.'))
  } catch (error) {
    notifyError('Nothing was copied.', error)
  }
}

function takePictures(event: Event, view: EditorView, data: DataTransfer | null, at?: number | null): boolean {
  const files = [...(data?.files ?? [])]
  if (!files.length) return false
  // Any other file is the page's to open, and must not be typed into the lesson.
  if (!files.every(({ type }) => type.startsWith('image/'))) return true
  event.stopPropagation()
  void addPictures(view, files, at ?? undefined)
  return true
}

function FindingList({ findings, view }: { findings: Finding[]; view: EditorView }): JSX.Element {
  const goTo = (line: number): void => select(view, lineIn(view, line).from, lineIn(view, line).to)
  return (
    <div className="findings" role={findings.some(({ isError }) => isError) ? 'alert' : 'status'}>
      {findings.slice(0, MOST_LISTED).map(({ line, message, isError }, i) => (
        <button key={i} className="item" data-error={isError} onClick={() => goTo(line)}>
          {`${isError ? '✗' : '⚠'} Line ${line}: ${message}`}
        </button>
      ))}
    </div>
  )
}

export default function Writer(): JSX.Element {
  const { text, opened, isUnsaved } = useWriter()
  const holder = useRef<HTMLDivElement>(null)
  const [view, setView] = useState<EditorView | null>(null)
  const [{ lesson, findings }, setReview] = useState<Review>({ lesson: null, findings: [] })
  const [line, setLine] = useState(1)
  const hasSolver = useSolver((solver) => solver.isLoaded)
  const stepLine = lesson?.steps.findLast((step) => step.line <= line)?.line ?? 1

  useEffect(() => {
    const editor = createEditor(
      holder.current as HTMLElement,
      useWriter.getState().text,
      EditorView.updateListener.of(({ view: own, state, changes, docChanged }) => {
        if (changes.touchesRange(0)) forgetQuestions(own)
        if (docChanged) rewrite(state.doc.toString())
        setLine(state.doc.lineAt(state.selection.main.from).number)
      }),
      EditorView.domEventHandlers({
        drop: (event, own) => takePictures(event, own, event.dataTransfer, own.posAtCoords(event)),
        paste: (event, own) =>
          !event.clipboardData?.getData('text/plain') && takePictures(event, own, event.clipboardData),
        blur: (_, own) => void setTimeout(() => own.dom.isConnected && fixIds(own)),
      }),
    )
    setView(editor)
    return () => editor.destroy()
  }, [opened])

  useEffect(() => {
    if (!view) return
    function review(own: EditorView): void {
      const next = ifSolvable(() => reviewOf(fixIds(own, own.hasFocus)))
      function show(shown: Review): void {
        showFindings(own, shown.findings.slice(0, MOST_LISTED))
        setReview(shown)
      }
      if (next) reviewTolerances(next, show, () => isStale)
    }
    let isStale = false
    const timer = setTimeout(() => review(view), view.hasFocus ? REST_MS : 0)
    return () => {
      isStale = true
      clearTimeout(timer)
    }
  }, [view, text, stepLine, hasSolver])

  // Coming back from the Problem tab must not undo what was set up there to be captured.
  const isFirst = useRef(true)
  useEffect(() => {
    if (!lesson) return
    const isReturn = isFirst.current && useWriter.getState().wasShown
    isFirst.current = false
    if (!isReturn) preview(lesson, stepLine)
    useWriter.setState({ wasShown: true })
  }, [lesson, stepLine])

  return (
    <div className="writer">
      {view && (
        <div className="actions">
          <button
            className="main"
            onClick={() => void withSolver(() => captureStep(view))}
            title="Add a step that shows what is on screen now"
          >
            Capture as a step
          </button>
          <FileButton onFiles={(files) => void addPictures(view, files)}>Add a picture</FileButton>
          <Menu label="Share the lesson">
            <MenuItem onClick={() => void share(view, (link) => copyLink('link', link))}>Copy link</MenuItem>
            <MenuItem onClick={() => download(titleIn(text), '.md', fixIds(view), 'text/markdown')}>
              Save as a file
            </MenuItem>
            <MenuItem
              onClick={() => void share(view, (link) => copyLink('HTML', link, '?embed=problem,mu,editor', frameFor))}
            >
              Copy it as HTML
            </MenuItem>
            <MenuItem onClick={() => setTimeout(print)}>Print as a worksheet</MenuItem>
          </Menu>
          <button onClick={() => (fixIds(view), useDisplay.setState({ isWriting: false }))}>Done</button>
        </div>
      )}
      <div className="lesson-source" ref={holder} translate="no" />
      {view && findings.length > 0 && <FindingList findings={findings} view={view} />}
      <p className={isUnsaved ? 'fault' : 'tip'} role="status">
        {isUnsaved
          ? 'This browser cannot keep the lesson. Save it as a file.'
          : 'Each edit is saved in this browser, which may clear it, so save a file too. The editor adds an id to each step and question. Keep the ids when you reword.'}
      </p>
    </div>
  )
}
