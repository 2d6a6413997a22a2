import 'katex/dist/katex.min.css'
import { createRoot } from 'react-dom/client'
import { setupAt } from './lessons/course.ts'
import { connectLessons } from './lessons/player.ts'
import { App } from './panels/App.tsx'
import { connectShortcuts } from './panels/shortcuts.ts'
import { connectDisplay } from './state/display.ts'
import { connectSolver } from './state/results.ts'
import { connectAddress } from './storage/address.ts'
import { connectTheme } from './storage/theme.ts'
import SolverWorker from './worker/worker.ts?worker&inline'
import './styles/base.css'
import './styles/layout.css'
import './styles/lessons.css'
import './styles/plots.css'
import './styles/popups.css'
import './styles/side.css'
import './styles/stage.css'
import './styles/tables.css'
import './styles/views.css'
import './styles/formula.css'
import './styles/print.css'

// In a browser that is too old, public/boot.js has put a message in the app's place.
const root = document.getElementById('app')
if (root) {
  connectDisplay()
  connectTheme()
  connectLessons()
  connectAddress(setupAt)
  connectSolver(() => new SolverWorker())
  connectShortcuts()
  createRoot(root).render(<App />)
}
