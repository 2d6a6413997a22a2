// These functions run inside the browser, so each stands alone.

/** The median time of a bare Plotly.react to the next frame: of two lines, and of four plots drawn the plain way. */
export async function baselines() {
  const frame = () => new Promise(requestAnimationFrame)
  const steps = Array.from({ length: 100 }, (_, i) => i / 99)
  const field = (k, holes) =>
    steps.map((y) => steps.map((x) => (holes && x + y < 0.7 ? NaN : Math.sin(5 * x + k / 7) * Math.cos(4 * y))))
  const lines = (k) => [1, 2].map((line) => ({ x: steps, y: steps.map((x) => Math.sin(line * 5 * x + k / 7)) }))
  const plain = [
    lines,
    (k) => [{ type: 'contour', z: field(k) }],
    (k) => [{ type: 'contour', z: field(k, true) }],
    (k) => [{ type: 'surface', z: field(k) }],
  ]
  const holders = plain.map(() => document.body.appendChild(document.createElement('div')))
  document.body.style = 'margin: 0; display: grid; grid-template-columns: 1fr 1fr'
  const time = async (figures, rounds) => {
    const times = []
    for (let k = 0; k < rounds; k++) {
      const start = performance.now()
      for (const [i, figure] of figures.entries()) {
        await window.Plotly.react(holders[i], figure(k), { width: 620, height: 380 })
      }
      await frame()
      times.push(performance.now() - start)
    }
    return times.slice(3).sort((a, b) => a - b)[(rounds - 3) >> 1]
  }
  return { floor: await time([lines], 90), plain: await time(plain, 14) }
}

/** Moves a held pointer once a frame. Returns the frame intervals, and the intervals between changes in each view. */
export async function wiggle({ x, y, reach, views, isSlider, frames }) {
  const changes = views.map(() => [])
  const dirty = new Set()
  const observers = views.map((selector, i) => {
    const observer = new MutationObserver(
      (records) => records.some(({ target }) => target.closest('.sketch, .shapelayer')) && dirty.add(i),
    )
    observer.observe(document.querySelector(selector), { subtree: true, childList: true, attributeFilter: ['d'] })
    return observer
  })
  const slider = document.querySelector('input[type=range]')
  const setValue = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set
  const times = []
  for (let k = 0; k < frames; k++) {
    // A zigzag, because a sine would linger at its ends and repeat a value.
    const share = 4 * Math.abs(((k / 50 + 0.75) % 1) - 0.5) - 1
    if (isSlider) {
      setValue.call(slider, Number(slider.min) + (slider.max - slider.min) * (0.5 + 0.3 * share))
      slider.dispatchEvent(new Event('input', { bubbles: true }))
    } else {
      dispatchEvent(
        new PointerEvent('pointermove', {
          pointerId: 1,
          buttons: 1,
          clientX: x + reach * share,
          clientY: y - (reach * (1 + share)) / 2,
        }),
      )
    }
    await new Promise(requestAnimationFrame)
    times.push(performance.now())
    for (const i of dirty) changes[i].push(times[k])
    dirty.clear()
  }
  for (const observer of observers) observer.disconnect()
  const intervals = (list) => list.slice(1).map((time, i) => time - list[i])
  return { frames: intervals(times), views: changes.map(intervals) }
}

/** Resolves `window.settled` with the time from the next release of the pointer until no view is busy. */
export function watchRelease() {
  window.settled = new Promise((resolve) => {
    const wait = async () => {
      const start = performance.now()
      do await new Promise(requestAnimationFrame)
      while (document.querySelector('[aria-busy=true]:not([hidden])'))
      await new Promise(requestAnimationFrame)
      resolve(performance.now() - start)
    }
    addEventListener('pointerup', wait, { once: true, capture: true })
  })
}

/** Types into a cell, each time waiting for the answer, and now and then for the 3-D view too. */
export async function edit(count) {
  const cell = document.querySelector('[aria-label="f entry 1"]')
  const setValue = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set
  for (let k = 0; k < count; k++) {
    setValue.call(cell, (1 + Math.random()).toFixed(6))
    cell.dispatchEvent(new Event('input', { bubbles: true }))
    do await new Promise(requestAnimationFrame)
    while (document.querySelector(k === count - 1 ? '[aria-busy=true]:not([hidden])' : '.verdict[aria-busy=true]'))
    // Leaving the cell makes the next edit its own step of undo.
    cell.dispatchEvent(new FocusEvent('focusout', { bubbles: true }))
  }
}

export function countContexts() {
  const contexts = (window.contexts = new Set())
  const original = HTMLCanvasElement.prototype.getContext
  HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
    const context = original.call(this, kind, ...rest)
    if (context && kind.includes('webgl')) contexts.add(context)
    return context
  }
}
