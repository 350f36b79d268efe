/** A sum of points, free of the noise that adding fractions leaves. */
export function total(points: readonly number[]): number {
  return Math.round(points.reduce((sum, each) => sum + each, 0) * 100) / 100;
}
