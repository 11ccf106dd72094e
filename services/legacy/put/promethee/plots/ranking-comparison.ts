import { plot } from '../../../../../src/engine/answer/pictures.js';
import { input } from '../../../../../src/engine/declare.js';
import { alternativesPlot, leftOut, namesOf } from '../../../plots.js';
import { activeAmong, membersInput } from '../../../ports.js';
import { common, ranksFor } from '../../../values.js';
import { alternatives } from '../examples.js';
import { imageStep } from './family.js';

const HEADINGS = [
  ['first_ranking', 'First ranking'],
  ['second_ranking', 'Second ranking'],
] as const;

export default imageStep.service({
  name: 'RankingComparision-PUT',
  purpose: 'convert',
  summary: 'Draws two rankings side by side.',
  description:
    'There is a row for each rank. An alternative without a rank is left out of that column, with a warning.',
  inputs: {
    alternatives: membersInput('alternatives'),
    first_ranking: input('alternativesValues', 'The ranks on the left, whole numbers from 1.'),
    second_ranking: input('alternativesValues', 'The ranks on the right.'),
  },
  outputs: { image: alternativesPlot },
  diviz: { inputs: ['alternatives', 'first_ranking', 'second_ranking'] },
  example: {
    alternatives,
    first_ranking: { harbour: 1, centre: 3, suburb: 2 },
    second_ranking: { harbour: 1, centre: 1, suburb: 3 },
  },
  async solve(problem) {
    const [active, nameOf] = [activeAmong(problem.alternatives), namesOf(problem.alternatives)];
    const columns = HEADINGS.map(([port, heading]) => {
      const ids = common(active, problem[port].keys(), port);
      const placings = Array.from(ranksFor(ids, problem[port], port), (rank, a) => ({ id: nameOf(ids[a]), rank }));
      return { heading, placings, messages: leftOut(problem.alternatives, ids, `a rank in ${port}`) };
    });
    const rankings = new Map(columns.map(({ heading, placings }) => [heading, placings]));
    return {
      image: {
        members: active.filter((id) => HEADINGS.some(([port]) => problem[port].has(id))),
        value: await plot('Two rankings', (charts) => charts.rankColumns(rankings)),
      },
      messages: columns.flatMap(({ messages }) => messages),
    };
  },
});
