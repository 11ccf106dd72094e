// The pictures and findings of robust sorting.
import { type Chart, whoGoesWhere } from '../../src/engine/declare.js';
import type { VersatileAssignments } from '../../src/model/versatile-assignments.js';
import { listed } from '../../src/model/words.js';

export const categoryRanges: Chart<VersatileAssignments> = {
  name: 'categories',
  title: 'Possible categories',
  async draw(assignments) {
    const places = [...assignments.getCategories()].reverse();
    const rows = Array.from(assignments.getAlternatives(), (id) => {
      const own = Array.from(assignments.getCategoriesOf(id) ?? [], (category) => places.indexOf(category));
      return { id, first: Math.min(...own), last: Math.max(...own) };
    });
    return (await import('../../src/pictures/ranges.js')).ranges(
      rows,
      places,
      'From the best category that a compatible model gives to the worst.',
    );
  },
};

export function whoseCategoryIsSure(possible: VersatileAssignments): string {
  const open = [...possible.getAlternatives()].filter((id) => possible.getCategoriesOf(id)?.size !== 1);
  const sure = possible.copy();
  for (const id of open) sure.remove(id);
  const agreed = whoGoesWhere(sure);
  if (!agreed) return 'The compatible models agree on the category of no alternative.';
  return `In every compatible model, ${agreed}${open.length > 0 ? ` They differ on ${listed(open)}.` : ''}`;
}
