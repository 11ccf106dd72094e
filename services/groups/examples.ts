/** The places that three judges give to four flats. */
export const jury = {
  performanceTable: {
    columns: ['first', 'second', 'third'],
    rows: { harbour: [1, 2, 2], centre: [4, 1, 4], park: [2, 3, 1], suburb: [3, 3, 3] },
  },
} as const;

/** How three people who are to share a flat weigh the criteria. */
export const household = {
  weightsByMember: {
    columns: ['rent', 'size', 'commute', 'light'],
    rows: { Ana: [40, 25, 20, 15], Ben: [20, 10, 60, 10], Cho: [45, 40, 5, 10] },
  },
} as const;
