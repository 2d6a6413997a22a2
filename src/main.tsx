import 'katex/dist/katex.min.css'
import { createRoot } from 'react-dom/client'
import { App } from './panels/App.tsx'
import { connectShortcuts } from './panels/shortcuts.ts'
import { connectAddress } from './state/address.ts'
import { connectGapMap } from './state/gapMap.ts'
import { connectSolver } from './state/results.ts'
import './styles/base.css'
import './styles/layout.css'
import './styles/lessons.css'
import './styles/plots.css'
import './styles/popups.css'
import './styles/side.css'
import './styles/stage.css'
import './styles/tables.css'
import './styles/views.css'

connectAddress()
connectSolver()
connectGapMap()
connectShortcuts()
createRoot(document.getElementById('app') as HTMLElement).render(<App />)
