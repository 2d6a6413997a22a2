// What the controls of dual ascent do.
import { ascentFrom, ascentStart, usualStepSize } from '../../scene/moment/ascent.ts'
import type { Moment } from '../../scene/moment/moment.ts'
import { useAscent, visitsTo } from './ascent.ts'
import { play } from './motion.ts'
import { change } from './session.ts'
import { currentMoment } from './useMoment.ts'

const RUN = { steps: 20, duration: 5000 }

export function openAscent(moment: Moment, places: number[]): void {
  const dualProbe = (moment.probe?.value !== null && moment.setting.dualProbe) || ascentStart(moment, places)
  change({ dualProbe, ascentStep: usualStepSize(moment, dualProbe, places) })
}

/** Back to where these steps began, so that another step size can be tried from there. */
export function restartAscent(moment: Moment, places: number[]): void {
  change({ dualProbe: visitsTo(moment)[0]?.given ?? ascentStart(moment, places) })
}

/** From the dual's maximiser, where the probe rests until it is moved, this goes to the start. Outside the domain it does nothing. */
export function stepAscent(places: number[]): void {
  const moment = currentMoment()
  if (!moment?.setting.ascentStep) return
  const { oracle, probe, setting, solved } = moment
  if (!setting.dualProbe || !probe) return restartAscent(moment, places)
  if (probe.value === null) return
  const given = ascentFrom(oracle, probe, places, moment.setting.ascentStep)
  // Steps that are too long can grow until they overflow.
  if (given.some((price) => !(Math.abs(price ?? 0) < 1e12))) return
  const before = visitsTo(moment)
  const visits = before.length ? before : [{ given: setting.dualProbe, reading: probe }]
  useAscent.setState({ solved, visits: [...visits, { given, reading: oracle.dualAt(given) }] })
  change({ dualProbe: given })
}

export function runAscent(places: number[]): void {
  let taken = 0
  play('ascent', RUN.duration, (share) => {
    for (; taken < Math.ceil(share * RUN.steps); taken++) stepAscent(places)
  })
}
