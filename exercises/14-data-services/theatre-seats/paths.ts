export function playTitle(code: string): string {
  return 'TODO';
}

export function ticketsSold(number: number): string {
  return 'TODO';
}

export function seatHolder(number: number, seat: string): string {
  return 'TODO';
}

export function titleOnStage(number: number): string {
  return 'TODO';
}
