// The flats, as the PROMETHEE steps pass them on.
import * as flats from '../../examples.js';

export const { alternatives, criteria, weights } = flats;

export const criterionIds = flats.performances.columns;

export const table = { alternatives, criteria, performance_table: flats.performances };

export const preferences = flats.relation([0, 0.6, 0.4], [0.2, 0, 0.4], [0.3, 0.6, 0]);

/** Each of the ids is cheaper than those before it, and further out. */
export function partialPreferences(ids: readonly string[]): string {
  const end = (tag: string, id: string): string => `<${tag}><alternativeID>${id}</alternativeID></${tag}>`;
  const value = (id: string, holds: boolean): string => `<value id="${id}"><real>${Number(holds)}</real></value>`;
  const pairs = ids.flatMap((row, a) =>
    ids.map((column, b) => {
      const values = `<values>${value('rent', a > b)}${value('commute', a < b)}</values>`;
      return `<pair>${end('initial', row)}${end('terminal', column)}${values}</pair>`;
    }),
  );
  return flats.xmcda2(`<alternativesComparisons><pairs>\n${pairs.join('\n')}\n</pairs></alternativesComparisons>`);
}

export const positive = { harbour: 0.5, centre: 0.3, suburb: 0.45 };

export const negative = { harbour: 0.25, centre: 0.6, suburb: 0.4 };

export const flows = { harbour: 0.25, centre: -0.3, suburb: 0.05 };

export const categories = {
  categories: ['reject', 'maybe', 'visit'],
  categories_values: { reject: 1, maybe: 2, visit: 3 },
};

export const sorting = {
  alternatives,
  ...categories,
  criteria,
  categories_profiles: flats.limits,
  performance_table: flats.profiles,
};

export const sortingFlows = {
  positive_flows: { ...positive, passable: 0.2, attractive: 0.48 },
  negative_flows: { ...negative, passable: 0.55, attractive: 0.3 },
};

export const assignments = { harbour: 'visit', centre: ['reject', 'maybe'], suburb: 'maybe' };
