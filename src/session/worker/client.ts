import type { Job, Order, Report } from './messages.ts'
import { oncePerFrame } from './oncePerFrame.ts'

/** A working worker reports four times a second; one silent for this long has died without a word. */
const SILENCE_MS = 5000
const MAX_RESTARTS = 3

/** Keeps one worker on the newest job, and replaces the worker if it dies. */
export class WorkerClient {
  private worker: Worker | null = null
  private order: Order = { ticket: 0, job: null }
  private isWaiting = false
  private restarts = 0
  private readonly inTurn = oncePerFrame()
  private watchdog?: ReturnType<typeof setTimeout>

  /** Reports arrive in order, also those of replaced jobs, because each patch builds on the last. */
  constructor(
    private create: () => Worker,
    private readonly onReport: (report: Report, isNewest: boolean) => void,
  ) {}

  submit(job: Job | null): void {
    this.order = { ticket: this.order.ticket + 1, job }
    if (!this.isWaiting) this.watch()
    this.isWaiting = true
    this.send()
  }

  /** From the next job on. */
  switchTo(create: () => Worker): void {
    this.worker?.terminate()
    this.worker = null
    this.create = create
  }

  private send(): void {
    try {
      this.worker ??= this.spawn()
      this.worker.postMessage(this.order)
    } catch {
      this.replace()
    }
  }

  private spawn(): Worker {
    const worker = this.create()
    worker.onerror = worker.onmessageerror = (event: Event): void => {
      event.preventDefault()
      this.replace()
    }
    worker.onmessage = ({ data }: MessageEvent<Report>): void => {
      const isNewest = data.ticket === this.order.ticket
      if (isNewest && data.stage === 'done') this.settle()
      else if (this.isWaiting) this.watch()
      this.inTurn(() => this.onReport(data, data.ticket === this.order.ticket))
    }
    return worker
  }

  private watch(): void {
    clearTimeout(this.watchdog)
    // A slow computer is given longer each time.
    this.watchdog = setTimeout(() => this.replace(), SILENCE_MS * 2 ** this.restarts)
  }

  private settle(): void {
    clearTimeout(this.watchdog)
    this.isWaiting = false
    this.restarts = 0
  }

  private replace(): void {
    this.worker?.terminate()
    this.worker = null
    if (!this.isWaiting) return
    if (++this.restarts <= MAX_RESTARTS) {
      this.watch()
      return this.send()
    }
    this.settle()
    this.onReport({ ticket: this.order.ticket, error: 'The solver keeps stopping.', stage: 'done' }, true)
  }
}
