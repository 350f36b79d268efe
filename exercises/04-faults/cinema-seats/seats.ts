export const allSeats = ['A1', 'A2', 'A3', 'B1', 'B2', 'B3'];

export const takenSeats = new Set(['A1', 'B2']);

/** Empty when the cinema is full. */
export function firstFreeSeat(): string {
  return allSeats.find((seat) => !takenSeats.has(seat)) ?? '';
}
