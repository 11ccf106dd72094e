import { electreTri, electreTriParameters } from '../../src/methods/sorting/electre-tri.js';
import { defineService, selection } from '../../src/engine/declare.js';
import { offersWithThresholds, shortlist } from '../outranking/examples.js';
import { criteriaThresholds, effectInputs } from '../outranking/ports.js';
import { CREDIBILITY, EFFECTS, LEAD, NOISE, THRESHOLDS } from '../outranking/reference.js';
import { categoriesRanks, electreTriOutputs, sortingInputs } from './ports.js';
import { electreTriPresentation } from './presentation.js';

export default defineService({
  name: 'electreTri',
  purpose: 'sort',
  summary: 'Sorts into ordered categories by comparing each alternative with the profiles that limit them.',
  idea: 'It compares each alternative with profiles, imaginary alternatives that mark the borders between the categories. The pessimistic rule lets it pass a border if criteria of enough weight say that it is as good as the profile, and none is strongly against. The optimistic rule lets it pass unless the profile is clearly better.',
  description: `ELECTRE TRI (Yu 1992), with boundary profiles. ${LEAD}
${CREDIBILITY}

\`a\` outranks \`b\` when \`σ(a, b) ≥ lambda\`. The pessimistic rule puts an alternative just above the best profile that it
outranks, so one that equals a profile goes above it. The optimistic rule puts it just below the worst profile that
outranks it without being outranked in turn. The two differ where an alternative and a profile are incomparable.

The order of the categories follows from the links of \`categoriesProfiles\`. No profile may be worse than the one below it
on any criterion. ${THRESHOLDS} One of the form \`slope · g + intercept\` is taken at the profile's performance, whichever way
the comparison runs and whatever its type. ${NOISE}

${EFFECTS}`,
  inputs: { ...sortingInputs, criteriaThresholds, categoriesRanks, ...selection, ...effectInputs },
  parameters: electreTriParameters,
  outputs: electreTriOutputs,
  ...electreTriPresentation,
  example: { ...offersWithThresholds, ...shortlist },
  solve: electreTri,
});
