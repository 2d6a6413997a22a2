// What a general problem needs besides the first script: the page's share of the solver, and the worker that has it.
import '../scene/oracle/general/install.ts'

export { default as GeneralWorker } from './worker/generalWorker.ts?worker&inline'
