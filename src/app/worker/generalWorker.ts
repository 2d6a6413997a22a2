// The same worker, with the general solver. It takes the first one's place when a problem needs it.
import '../../scene/oracle/general/install.ts'
import './worker.ts'
