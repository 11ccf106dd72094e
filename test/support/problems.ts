import fc from 'fast-check';

const COLUMNS = ['price', 'quality', 'delay', 'warranty'];
const ROWS = ['north', 'south', 'east', 'west', 'harbour', 'hill'];

/** Few levels, so that ties and constant columns are common, among values that hardly ever tie. */
export const ordinaryValues = fc.oneof(
  fc.integer({ min: 2, max: 5 }),
  fc.integer({ min: 2000, max: 9999 }).map((x) => x / 1000),
);

const SIZES = [Number.MAX_VALUE, 1e308, 1e200, 1e20, 1 + 2 ** -52, 1, 0.1, 1e-20, 1e-200, 1e-320, Number.MIN_VALUE];

export const extremeValues = fc.constantFrom(...SIZES);

export const signedExtremeValues = fc.constantFrom(0, ...SIZES, ...SIZES.map((size) => -size));

/** Small problems in the JSON forms, with a direction and a weight for each criterion. */
export function problems(values = ordinaryValues, weights = ordinaryValues) {
  const list = (item, length) => fc.array(item, { minLength: length, maxLength: length });
  const byId = (ids, item) =>
    list(item, ids.length).map((items) => Object.fromEntries(ids.map((id, k) => [id, items[k]])));
  return fc.tuple(fc.constantFrom(1, 2, 3, 4, 4, 5, 5, 6), fc.constantFrom(1, 2, 3, 3, 4, 4)).chain(([n, m]) => {
    const columns = COLUMNS.slice(0, m);
    return fc.record({
      performanceTable: fc.record({ columns: fc.constant(columns), rows: byId(ROWS.slice(0, n), list(values, m)) }),
      criteriaScales: byId(columns, fc.constantFrom('max', 'min')),
      weights: byId(columns, weights),
    });
  });
}

/** A problem on the criteria x, y, z … from its rows, directions and weights. */
export function problemOf(rows, directions, weights?, parameters?) {
  const columns = [...'xyzuvw'].slice(0, Object.values(rows)[0].length);
  const byColumn = (values) => Object.fromEntries(columns.map((id, j) => [id, values[j]]));
  return {
    performanceTable: { columns, rows },
    ...(directions && { criteriaScales: byColumn(directions.split(' ')) }),
    ...(weights && { weights: byColumn(weights) }),
    ...(parameters && { parameters }),
  };
}

export function mapValues(object, change) {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]));
}
