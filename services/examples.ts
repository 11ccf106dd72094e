/** Four offers for a flat: the small problem that most services show as their example. */
export const offers = {
  performanceTable: {
    columns: ['rent', 'size', 'commute', 'light'],
    rows: {
      harbour: [950, 62, 25, 8],
      centre: [1200, 55, 10, 5],
      park: [1050, 74, 30, 7],
      suburb: [780, 80, 50, 6],
    },
  },
  criteriaScales: { rent: 'min', size: 'max', commute: 'min', light: 'max' },
  weights: { rent: 0.4, size: 0.25, commute: 0.2, light: 0.15 },
} as const;

export const unweightedOffers = { performanceTable: offers.performanceTable, criteriaScales: offers.criteriaScales };
