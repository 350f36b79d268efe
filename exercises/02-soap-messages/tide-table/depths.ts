const lowWater = new Map([
  ['North Quay', 3.25],
  ['Fish Dock', 1.5],
]);

/** The depth in metres. High water is at 6 and at 18 o'clock. */
export function depthAt(berth: string, hour: number): number {
  const hoursFromHighWater = Math.abs((hour % 12) - 6);
  return (lowWater.get(berth) ?? 0) + (6 - hoursFromHighWater) / 2;
}
