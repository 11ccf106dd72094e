import { numbersFor } from '../../../../src/methods/common/problem.js';
import { pairReducts, rankReducts, type Reducts } from '../../../../src/methods/learning/robust/reducts.js';
import { quote } from '../../../../src/model/errors.js';
import { type Message, warning } from '../../../../src/model/message.js';
import { checkpoints } from '../../../../src/model/monitor.js';
import { twins } from './family.js';
import type { Node } from './problem.js';
import { necessaryAnswer, necessaryExample, necessaryPairs } from './results.js';

const shared = {
  description: `A reduct is a set of the preferences, of which there may be 20, under which a conclusion holds, and from which none can
be spared. Each is one label, and the shorter come first. A conclusion that needs no preference is left out. So is one that
does not follow from them all, with a warning.`,
  legacy: {
    differences: 'The original garbled the word between two alternatives where a reduct had several pairs of one kind.',
  },
  without: ['intensities-of-preferences', 'rank-related-requirements'],
} as const;

function labelsOf(
  reducts: Reducts,
  conclusion: string,
  { id }: Node,
  { labels, messages }: { labels: readonly string[]; messages: Message[] },
): string[] {
  if (!reducts)
    messages.push(
      warning(`the preferences do not imply that ${conclusion}${id === undefined ? '' : ` on ${quote(id)}`}.`),
    );
  return (reducts ?? []).map((reduct) => reduct.map((s) => labels[s]).join(', '));
}

const ofPairs = twins({
  ...shared,
  name: 'PreferentialReductsForNecessaryRelations',
  summary: 'Lists the preferences on which each necessary pair rests.',
  answers: necessaryAnswer,
  outputs: { 'reducts-by-necessary-relations': ['alternativesMatrix', 'The reducts of each pair that has any.'] },
  exampleAnswers: necessaryExample,
  solve: (inquiry) => async (node, answers, monitor) => {
    const pairs = necessaryPairs(answers['necessary-relations'], inquiry.participants);
    const reducts = await pairReducts(inquiry.models, pairs, node.scope, monitor);
    const entries = pairs.map((pair, k) => {
      const [row, column] = pair.map((a) => inquiry.participants.ids[a]);
      return {
        row,
        column,
        value: labelsOf(reducts[k], `${quote(row)} is at least as good as ${quote(column)}`, node, inquiry),
      };
    });
    return { 'reducts-by-necessary-relations': entries.filter(({ value }) => value.length > 0) };
  },
});

const ranksExample = [
  'alternativesValues',
  ['harbour', 'suburb', 'centre']
    .map(
      (id, k) =>
        `\n<alternativeValue><alternativeID>${id}</alternativeID><value><integer>${k + 1}</integer></value></alternativeValue>`,
    )
    .join(''),
] as const;

const ofRanks = twins({
  ...shared,
  name: 'RankRelatedPreferentialReducts',
  summary: 'Lists the preferences on which each range of ranks rests.',
  answers: {
    'best-ranking': ['alternativesValues', 'The best rank of each alternative.'],
    'worst-ranking': ['alternativesValues', 'The worst rank of each alternative.'],
  },
  outputs: { 'reducts-by-alternatives': ['alternativesValues', 'The reducts of each alternative that has any.'] },
  exampleAnswers: { 'best-ranking': ranksExample, 'worst-ranking': ranksExample },
  solve: (inquiry) => async (node, answers, monitor) => {
    const { ids } = inquiry.participants;
    const [best, worst] = (['best-ranking', 'worst-ranking'] as const).map((port) =>
      numbersFor(ids, answers[port], inquiry.isTwin ? `${port}-hierarchical` : port, 'rank'),
    );
    const pause = checkpoints(monitor);
    const entries = new Map<string, string[]>();
    for (const [row, id] of ids.entries()) {
      await pause(row / ids.length);
      const reducts = await rankReducts(
        inquiry.regression,
        { row, best: best[row], worst: worst[row], scope: node.scope },
        monitor,
      );
      const labels = labelsOf(reducts, `${quote(id)} ranks from ${best[row]} to ${worst[row]}`, node, inquiry);
      if (labels.length > 0) entries.set(id, labels);
    }
    return { 'reducts-by-alternatives': entries };
  },
});

export const reducts = [...ofPairs, ...ofRanks] as const;
