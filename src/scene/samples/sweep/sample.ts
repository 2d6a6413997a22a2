import { generalParts } from '../../oracle/generalParts.ts'
import type { SweepSampler } from './sweep.ts'

/** Another value of a parameter can make any problem a general one, so the sweep comes with the general solver. */
const sampler: SweepSampler = {
  doing: 'Sweeping the parameter',
  inputs: (...given) => generalParts().sweeper.inputs(...given),
  sample: (...given) => generalParts().sweeper.sample(...given),
}

export default sampler
