/** Leaves out a shortcut that keeps missing. Each miss in a row doubles the pause after it, up to a longest one. */
export class Backoff {
  private readonly longest: number
  private pause = 0
  private nextPause = 0

  constructor(longest: number) {
    this.longest = longest
  }

  /** Whether the shortcut is to be tried this time. */
  isDue(): boolean {
    if (this.pause === 0) return true
    this.pause--
    return false
  }

  hit(): void {
    this.nextPause = 0
  }

  miss(): void {
    this.pause = this.nextPause
    this.nextPause = Math.min(2 * this.nextPause + 1, this.longest)
  }
}
