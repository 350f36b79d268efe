/** The office's licences. */
export const pool = {
  free: 2,

  /** Takes a licence, and says whether there was one. */
  take(): boolean {
    if (this.free === 0) return false;
    this.free--;
    return true;
  },

  giveBack(): void {
    this.free++;
  },
};
