import { createRoot } from 'react-dom/client'
import { connectDisplay } from '../session/state/display.ts'
import { loadReader } from '../session/state/reader.ts'
import { connectSolver } from '../session/state/results.ts'
import { connectAddress } from '../session/storage/address.ts'
import { connectTheme } from '../session/storage/theme.ts'
import { fetchTypesetter } from '../ui/controls/Formula.tsx'
import { loader } from '../ui/loader.ts'
import { App } from './App.tsx'
import { openAny } from './opening.ts'
import { connectReleases } from './releases.ts'
import { connectShortcuts } from './shortcuts.ts'
import { fetchOtherTiles } from './Views.tsx'
import SolverWorker from './worker/worker.ts?worker&inline'
import './styles/authoring.css'
import './styles/base.css'
import './styles/formula.css'
import './styles/layout.css'
import './styles/lessons.css'
import './styles/lessonsPlaced.css'
import './styles/plots.css'
import './styles/popups.css'
import './styles/print.css'
import './styles/side.css'
import './styles/stage.css'
import './styles/tables.css'
import './styles/theory.css'
import './styles/views.css'

const loadGeneralSolver = loader(() => import('./generalSolver.ts'))

async function start(root: HTMLElement): Promise<void> {
  connectDisplay()
  connectTheme()
  try {
    await connectAddress(openAny)
  } catch (error) {
    root.role = 'alert'
    root.textContent = `${(error as Error).message} Then reload the page. Your work is safe.`
    return
  }
  connectSolver(
    () => new SolverWorker(),
    async () => {
      const { GeneralWorker } = await loadGeneralSolver()
      return () => new GeneralWorker()
    },
  )
  connectShortcuts()
  connectReleases()
  createRoot(root).render(<App />)
  // On a slow connection the plots come first, and the rest after them.
  const isPlotting = (): boolean =>
    !document.querySelector('.plot-overlay') && !!document.querySelector('.stage:not([hidden]) .tile[aria-busy=true]')
  do await new Promise(requestAnimationFrame)
  while (!root.querySelector('main') || isPlotting())
  loadReader().catch(() => {})
  fetchTypesetter()
  fetchOtherTiles()
}

// In a browser that is too old, public/boot.js has put a message in the app's place.
const root = document.getElementById('app')
if (root) void start(root)
