import type { Holds, Index } from '../../../../src/methods/common/relations.js';
import { triCBounds } from '../../../../src/methods/outranking/legacy/tri-c.js';
import { centralCategories, profilesByRank } from '../../../../src/methods/sorting/central-profiles.js';
import { quote, quoteAll, refuse } from '../../../../src/model/errors.js';
import type { Assignment } from '../../../../src/model/fragment.js';
import { compareIds } from '../../../../src/model/ids.js';
import { type Message, warning } from '../../../../src/model/message.js';
import { input, output } from '../../../../src/engine/declare.js';
import { rankedCategoriesInput } from '../../categories.js';
import * as flats from '../../examples.js';
import { alternativesInput } from '../../ports.js';
import { relationInput } from '../../relations.js';
import type { Problem } from '../../../../src/engine/service.js';
import { put } from '../provider.js';
import { comparisonWith } from './family.js';

const inputs = {
  alternatives: alternativesInput,
  classes: rankedCategoriesInput,
  classes_profiles: input('categoriesProfiles', 'The one central profile of each category.').with({
    role: 'categoriesProfiles',
  }),
  credibility: relationInput('credibility', 'The credibilities between alternatives and profiles, both ways.'),
  outranking: relationInput('outranking', 'The outrankings that hold between them, both ways.'),
};

function sort(
  { classes, classes_profiles, credibility, outranking, ...problem }: Problem<typeof inputs>,
  variant: 'C' | 'rC',
): { readonly assignments: ReadonlyMap<string, Assignment>; readonly messages: readonly Message[] } {
  const unranked = classes.ids.find((id) => !classes.ranks.has(id));
  if (unranked !== undefined) refuse('classes', `${quote(unranked)} has no rank.`);
  const byCategory = profilesByRank(centralCategories(classes_profiles), classes.ranks, 'classes_profiles');
  for (const [category, own] of byCategory)
    if (own.length > 1)
      refuse('classes_profiles', `${quote(category)} has the profiles ${quoteAll(own)}; expected one.`);
  const categories = [...byCategory.keys()];
  const { alternatives, profiles, ids } = comparisonWith(
    problem.alternatives.toSorted(compareIds),
    [...byCategory.values()].flat(),
  );
  const rows = profiles.map((_, h) => alternatives.length + h);
  const degree: Index = (x, y) => credibility.degree(ids[x], ids[y]);
  const outranks: Holds = (x, y) => outranking.lists(ids[x], ids[y]);
  const assignments = new Map<string, Assignment>();
  const crossed: string[] = [];
  alternatives.forEach((id, a) => {
    // A missing pair is refused whether or not the rules come to it.
    for (const b of rows)
      for (const [x, y] of [
        [a, b],
        [b, a],
      ])
        degree(x, y);
    const [lower, upper] = triCBounds(degree, outranks, a, rows, variant);
    if (lower > upper) crossed.push(id);
    assignments.set(id, { lower: categories[lower], upper: categories[upper] });
  });
  const messages = outranking.zeroWarnings();
  if (crossed.length > 0)
    messages.push(
      warning(`The lower bound lies above the upper one for ${quoteAll(crossed)}; check the order of the profiles.`),
    );
  return { assignments, messages };
}

const RULES = `The lower bound is the best category such that the alternative is preferred to the profile just below it, and outranks the
category's own profile more credibly than that lower profile outranks the alternative. Failing that, it is the worst. The upper bound
is found in the same way from the other side. Every pair listed in \`outranking\` holds, whatever its value.`;

const typical = { poor: 'reject', fine: 'visit' };

const tag = (name: string, content: string): string => `<${name}>${content}</${name}>`;

const shared = {
  purpose: 'sort',
  legacy: { successor: 'electreTriC' },
  inputs,
  outputs: { assignments: output('alternativesAssignments', 'An interval of categories, even of one; sorted by id.') },
  diviz: { versions: ['0.2.0', '0.3'], inputs: Object.keys(inputs) },
  example: {
    alternatives: ['harbour', 'centre'],
    classes: flats.xmcda2(`<categories>
<category id="visit"><rank><integer>1</integer></rank></category>
<category id="reject"><rank><integer>2</integer></rank></category>
</categories>`),
    classes_profiles: flats.xmcda2(
      tag(
        'categoriesProfiles',
        Object.entries(typical)
          .map(([id, category]) =>
            tag('categoryProfile', tag('alternativeID', id) + tag('central', tag('categoryID', category))),
          )
          .join('\n'),
      ),
    ),
    credibility: {
      columns: ['poor', 'fine', 'harbour', 'centre'],
      rows: {
        harbour: [1, 0.9, null, null],
        centre: [1, 0.4, null, null],
        poor: [null, null, 0, 0.6],
        fine: [null, null, 1, 0.6],
      },
    },
    outranking: {
      columns: ['poor', 'fine', 'harbour'],
      rows: { harbour: [1, 1, null], centre: [1, null, null], fine: [null, null, 1] },
    },
  },
} as const;

export const triC = put.service({
  name: 'ElectreTri-CClassAssignments-PUT',
  summary: 'Assigns intervals of categories by ELECTRE TRI-C, from relations with central profiles.',
  description: `${RULES} Equal credibilities will do where the alternative and the category's profile are incomparable.`,
  ...shared,
  solve: (problem) => sort(problem, 'C'),
});

export const triRC = put.service({
  name: 'ElectreTri-rCClassAssignments-PUT',
  summary: 'Assigns intervals of categories by ELECTRE TRI-rC, from relations with central profiles.',
  description: `${RULES} Equal credibilities move no bound, so an interval may be wider than that of \`electreTriC\`.`,
  ...shared,
  solve: (problem) => sort(problem, 'rC'),
});
