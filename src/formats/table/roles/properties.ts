import { InvalidInputError, quote } from '../../../model/errors.js';
import { isFilled } from '../cells/cell.js';
import type { Series } from './listing.js';
import { isNumeral } from '../cells/numeral.js';
import {
  directionIn,
  directionNamed,
  isGap,
  type Property,
  propertyNamed,
  propertyPerhapsNamed,
} from '../cells/words.js';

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
  allowsGaps = false,
): { properties: Map<Property, Series>; others: Series[] } {
  const sure = all.map(({ label, cells, role }) => {
    if (role) return role === 'alternative' ? undefined : role;
    const areDirections = cells.some(isFilled) && cells.every((cell) => cell === '' || directionNamed(cell));
    return propertyNamed(label) ?? (areDirections ? 'direction' : undefined);
  });
  // Several rows with signs are alternatives that are rated with them.
  const signs = all.filter(
    ({ cells, role }, k) =>
      !sure[k] && !role && cells.some(isFilled) && cells.every((cell) => cell === '' || directionIn(cell)),
  );
  const isRated = all.some((one, k) => !sure[k] && !signs.includes(one) && one.cells.includes('+'));
  const isSigned =
    signs.length === 1 && !isRated && !sure.includes('direction') && (!allowsGaps || !signs[0].cells.every(isGap));
  if (isSigned && !/^(indifference|preference|veto)$/.test(propertyPerhapsNamed(signs[0].label) ?? ''))
    sure[all.indexOf(signs[0])] = 'direction';
  const doubted = new Set<string>();
  const perhaps = all.map(({ label, role }, k) => {
    const property = sure[k] || role ? undefined : propertyPerhapsNamed(label);
    if (property && doubted.size === doubted.add(label).size) {
      throw new InvalidInputError(`${all[k].labelPlace}: ${quote(label)} is repeated`);
    }
    return property;
  });
  const isAlternative = (_: unknown, k: number): boolean => !sure[k] && !perhaps[k];
  const [first, last] = [all.findIndex(isAlternative), all.findLastIndex(isAlternative)];
  const gaussian = all[sure.indexOf('preference function')]?.cells.some((cell) => /^gauss/i.test(String(cell)));

  const hasLongNames = all.some(({ label }, k) => !sure[k] && !perhaps[k] && label.length > 1);

  /** Names of people and brands have a capital, and alternatives named by letters come in the alphabet's order. */
  const isSpeltLikeProperty = (k: number): boolean => {
    const { label } = all[k];
    if (label === 'Min' || label === 'Max') return perhaps.includes('minimum') && perhaps.includes('maximum');
    if (label === 'Sigma') return sure.includes('preference');
    const q = perhaps.indexOf('indifference');
    return (
      label.length > 1 || (hasLongNames && label === label.toLowerCase()) || (q >= 0 && perhaps[q + 1] === 'preference')
    );
  };

  const settle = (property: Property, k: number): Property | undefined => {
    const { cells } = all[k];
    if (property === 'unit' || property === 'labels') return cells.some(isNumeral) ? undefined : property;
    if (!mayHoldAlternatives || (property === 'sigma' && gaussian)) return property;
    if (property === 'direction')
      return cells.every((cell) => /^[+-]?[01]?$/.test(String(cell))) ? property : undefined;
    if (first < k && k < last) return undefined;
    const isSetApart = first >= 0 && (k < first ? sure.slice(k, first) : sure.slice(last, k)).some(Boolean);
    if (!isSpeltLikeProperty(k) && !isSetApart) return undefined;
    if (isSpeltLikeProperty(k) && (isSetApart || cells.some(isGap))) return property;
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
