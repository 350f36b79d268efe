/** The chargers of Kestrel Park. A price is for one kilowatt-hour. */
export const chargers = [
  { id: 'A1', plug: 'Type2', price: '0.39' },
  { id: 'A2', plug: 'Type2', price: '0.35' },
  { id: 'B1', plug: 'Ccs', price: '0.59' },
  { id: 'B2', plug: 'Ccs', price: '0.65' },
] as const;
