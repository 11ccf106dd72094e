/** The places that three judges give to four flats. */
export const jury = {
  performanceTable: {
    columns: ['first', 'second', 'third'],
    rows: { harbour: [1, 2, 2], centre: [4, 1, 4], park: [2, 3, 1], suburb: [3, 3, 3] },
  },
} as const;
