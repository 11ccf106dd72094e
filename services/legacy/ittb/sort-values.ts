import { numbersFor } from '../../../src/methods/common/problem.js';
import { quote, quoteAll, refuse } from '../../../src/model/errors.js';
import { warning } from '../../../src/model/message.js';
import type { Entry, Interval } from '../../../src/model/value.js';
import { input, output } from '../../../src/engine/declare.js';
import * as flats from '../examples.js';
import { alternativesInput } from '../ports.js';
import { intervalIn, lies } from './intervals.js';
import { describedOnly } from './provider.js';

const PORT = 'categoriesLimits';

/** The intervals that hold something, from the lowest. */
function limitsIn(values: ReadonlyMap<string, Entry>): (Interval & { readonly id: string })[] {
  if (values.size === 0) refuse(PORT, 'it holds no category.');
  const limits = Array.from(values, ([id, entry]) => ({ ...intervalIn(entry, PORT, quote(id)), upperOpen: true, id }))
    .filter(({ lower, upper }) => lower < upper)
    .sort((one, other) => one.lower - other.lower || 0);
  const k = limits.findIndex(({ lower }, at) => at > 0 && lower < limits[at - 1].upper);
  if (k > 0) refuse(PORT, `the intervals of ${quote(limits[k - 1].id)} and ${quote(limits[k].id)} overlap.`);
  return limits;
}

export default describedOnly.service({
  name: 'sortAlternativesValues-ITTB',
  purpose: 'sort',
  summary: 'Assigns each alternative to the category whose interval holds its value.',
  description: `An interval includes its lower bound and **not its upper one**, and a missing bound is infinite. An alternative with no value,
or in no interval, is left out with a warning.`,
  inputs: {
    alternatives: alternativesInput,
    alternativesValues: input('alternativesValues', 'A number for each alternative.'),
    [PORT]: input('categoriesValues', 'An interval for each category; none overlap.').map(limitsIn),
  },
  outputs: { affectations: output('alternativesAssignments', 'The category of each alternative.') },
  example: {
    alternatives: flats.alternatives,
    alternativesValues: flats.scores,
    [PORT]: { reject: { lower: 0, upper: 0.45 }, maybe: { lower: 0.45, upper: 0.6 }, visit: { lower: 0.6, upper: 1 } },
  },
  solve({ alternatives, alternativesValues, [PORT]: limits }) {
    const valued = alternatives.filter((id) => (alternativesValues.get(id) ?? null) !== null);
    const numbers = numbersFor(valued, alternativesValues, 'alternativesValues', 'value');
    const affectations = new Map<string, string>();
    valued.forEach((id, i) => {
      const category = limits.find((interval) => lies(numbers[i], interval));
      if (category) affectations.set(id, category.id);
    });
    const left = alternatives.filter((id) => !affectations.has(id));
    return {
      affectations,
      messages: left.length > 0 ? [warning(`Left out, with no value or in no interval: ${quoteAll(left)}.`)] : [],
    };
  },
});
