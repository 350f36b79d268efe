const recent = new Map([
  [2025, [2100, 2100, 2250]],
  [2026, [2300]],
]);

/** The amounts of a year's payslips. Years before 2020 are on a server that is down. */
export function readPayslips(year: number): number[] {
  if (year < 2020) {
    throw new Error('Login failed for payroll:hunter2@archive-01');
  }
  return recent.get(year) ?? [];
}
