/** One round of exact pricing or one MIP may rightly take minutes, and ending it costs the proof. */
export const LEAST_SILENT_SECONDS = 30 * 60

/** A counter that a worker raises between its steps, by which the coordinator tells that it hangs. */
export class Pulse {
  readonly beats: Int32Array = new Int32Array(new SharedArrayBuffer(4))
  private heard: number = 0
  private aliveSeconds: number = 0
  private silentSeconds: number = 0

  /**
   * Takes the seconds since the last call as the caller counts them, so that a computer's sleep is no silence.
   * Steps grow longer as a proof goes on, so a worker may also be silent for as long as it had worked before.
   */
  hasStopped(seconds: number): boolean {
    const beats = Atomics.load(this.beats, 0)
    this.silentSeconds += seconds
    if (beats !== this.heard) {
      this.aliveSeconds += this.silentSeconds
      this.silentSeconds = 0
      this.heard = beats
    }
    return this.silentSeconds > Math.max(LEAST_SILENT_SECONDS, this.aliveSeconds)
  }
}
