/** The profit of three crops, by the weather of the season. */
export const crops = {
  performanceTable: {
    columns: ['dry', 'normal', 'wet'],
    rows: { wheat: [20, 50, 35], maize: [-10, 60, 80], millet: [30, 34, 26] },
  },
} as const;

export const cropsWithOdds = { ...crops, weights: { dry: 0.3, normal: 0.5, wet: 0.2 } } as const;

/** The yearly cost of three service contracts, by the number of breakdowns. */
export const repairs = {
  performanceTable: {
    columns: ['none', 'few', 'many'],
    rows: { payPerCall: [0, 600, 2400], basic: [400, 700, 1500], allInclusive: [1100, 1100, 1100] },
  },
} as const;
