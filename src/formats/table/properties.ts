import { InvalidInputError, quote } from '../../model/errors.js';
import { isFilled } from './cell.js';
import type { Series } from './listing.js';
import { isNumeral } from './numeral.js';
import { directionNamed, isGap, type Property, propertyNamed, propertyPerhapsNamed } from './words.js';

/** What to write instead of a label that may as well be an alternative. */
const PLAINER: Partial<Record<Property, string>> = {
  minimum: 'scale minimum',
  maximum: 'scale maximum',
  sigma: 'sigma threshold',
};

/**
 * Parts the series that describe the criteria from the others, which in a problem are the alternatives. A label such as
 * `Max` or `Sigma` is an alternative's unless its cells or its place say otherwise; where they leave a doubt, it is refused.
 */
export function findProperties(
  all: readonly Series[],
  mayHoldAlternatives: boolean,
): { properties: Map<Property, Series>; others: Series[] } {
  const sure = all.map(({ label, cells }) => {
    const areDirections = cells.some(isFilled) && cells.every((cell) => cell === '' || directionNamed(cell));
    return propertyNamed(label) ?? (areDirections ? 'direction' : undefined);
  });
  const perhaps = all.map(({ label }, k) => (sure[k] ? undefined : propertyPerhapsNamed(label)));
  const isAlternative = (_: unknown, k: number): boolean => !sure[k] && !perhaps[k];
  const [first, last] = [all.findIndex(isAlternative), all.findLastIndex(isAlternative)];
  const gaussian = all[sure.indexOf('preference function')]?.cells.some((cell) => /^gauss/i.test(String(cell)));

  const settle = (property: Property, k: number): Property | undefined => {
    const { cells } = all[k];
    if (property === 'unit' || property === 'labels') return cells.some(isNumeral) ? undefined : property;
    if (!mayHoldAlternatives || cells.some(isGap) || (property === 'sigma' && gaussian)) return property;
    if (property === 'direction')
      return cells.every((cell) => /^([+-]?1?|0)$/.test(String(cell))) ? property : undefined;
    if (first < k && k < last) return undefined;
    const fence = first < 0 ? [] : k < first ? sure.slice(k, first) : sure.slice(last, k);
    if (fence.some(Boolean)) return property;
    if (!looksLikeProperty(all, perhaps, sure, k)) return undefined;
    throw new InvalidInputError(
      `${all[k].labelPlace}: ${quote(all[k].label)} may be an alternative, or the ${property} of each criterion; ` +
        `label it "${PLAINER[property] ?? property}" for the latter, or give the alternative another name`,
    );
  };

  const properties = new Map<Property, Series>();
  const others: Series[] = [];
  all.forEach((series, k) => {
    const property = sure[k] ?? (perhaps[k] && settle(perhaps[k], k));
    if (!property) return others.push(series);
    const earlier = properties.get(property);
    if (earlier) {
      throw new InvalidInputError(
        `${series.labelPlace}: ${quote(series.label)} is repeated: ${earlier.labelPlace} already gives the ${property}`,
      );
    }
    properties.set(property, series);
  });
  return { properties, others };
}

/** For a doubtful label at the edge of the alternatives. */
function looksLikeProperty(
  all: readonly Series[],
  perhaps: readonly (Property | undefined)[],
  sure: readonly (Property | undefined)[],
  k: number,
): boolean {
  if (/imum|bound/i.test(all[k].label) || perhaps[k] === 'minimum')
    return all[k].label !== 'Min' || perhaps.includes('maximum');
  if (perhaps[k] === 'sigma') return all[k].label !== 'Sigma' || sure.includes('preference');
  // Alternatives named by letters come in the order of the alphabet, and thresholds do not.
  if (all[k].label.length > 1) return all[k].label === 'max';
  return (
    all.some(({ label }) => label.length > 1 && !propertyNamed(label)) ||
    (perhaps[k] === 'indifference' && perhaps[k + 1] === 'preference')
  );
}
