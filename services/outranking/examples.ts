import { offers } from '../examples.js';

/** The flats, with the differences that do not matter, that clearly do, and that nothing makes up for. */
export const offersWithThresholds = {
  ...offers,
  criteriaThresholds: {
    rent: { indifference: 30, preference: 120, veto: 400 },
    size: { indifference: 3, preference: 10 },
    commute: { indifference: 5, preference: 15, veto: 35 },
    light: { indifference: 0, preference: 2 },
  },
} as const;

/** Three categories for the flats. */
export const shortlist = {
  categoriesProfiles: { passable: ['reject', 'maybe'], attractive: ['maybe', 'visit'] },
  profilesPerformanceTable: {
    columns: ['rent', 'size', 'commute', 'light'],
    rows: { passable: [1100, 55, 45, 5], attractive: [950, 60, 30, 7] },
  },
} as const;

/** The flats, with a preference function for each criterion. */
export const offersWithFunctions = {
  ...offers,
  criteriaThresholds: {
    rent: { indifference: 30, preference: 200 },
    size: { preference: 15 },
    commute: { indifference: 5, preference: 15 },
  },
  preferenceFunctions: { rent: 'linear with indifference threshold', size: 'linear', commute: 'level', light: 'usual' },
} as const;
