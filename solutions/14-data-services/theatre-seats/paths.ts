export function playTitle(code: string): string {
  return `Plays('${code}')/Title/$value`;
}

export function ticketsSold(number: number): string {
  return `Performances(${number})/Tickets/$count`;
}

export function seatHolder(number: number, seat: string): string {
  return `Tickets(ShowingID=${number},Seat='${seat}')/Holder/$value`;
}

export function titleOnStage(number: number): string {
  return `Performances(${number})/Work/Title/$value`;
}
