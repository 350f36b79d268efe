/** The office's mail and its clerk. */
export class Desk {
  /** Rejects when the mail server is busy. */
  async mailReceipt(ticket: number): Promise<void> {
    console.log(`Office: mailed the receipt for ticket ${ticket}`);
  }

  handToClerk(ticket: number): void {
    console.log(`Office: a clerk will look at ticket ${ticket}`);
  }
}
