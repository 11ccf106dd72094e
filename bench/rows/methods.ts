// Our library against another, each in a process of its own.
import { requireAgreement } from '../agreement.js';
import { type Answer, driveOurs, drivePeer, type LibraryPeer } from '../drive.js';
import { examplesProblem, outrankingProblem, type Problem, profilesProblem, tableProblem } from '../problems.js';
import { showTime } from '../report.js';
import type { Row } from '../row.js';
import { compareElectreTri } from './electre-tri-variant.js';

interface Contest {
  readonly method: string;
  readonly work: string;
  readonly n: number;
  readonly problem: (n: number) => Problem;
  readonly peer: readonly [flag: LibraryPeer, name: string];
  readonly calls: readonly [ours: number, theirs: number];
  readonly faster?: number;
  readonly compare: (ours: Answer, theirs: Answer, problem: Problem) => void;
}

const contests: readonly Contest[] = [
  {
    method: 'topsis',
    work: 'TOPSIS, 100,000 × 20',
    n: 100_000,
    problem: (n) => tableProblem(n, 20),
    peer: ['pydecision', 'pyDecision'],
    calls: [31, 31],
    compare: (ours, theirs) => requireAgreement('scores', ours.scores, theirs.scores, 1e-9),
  },
  {
    method: 'promethee2',
    work: 'PROMETHEE II, 2,000 × 10',
    n: 2000,
    problem: (n) => outrankingProblem(n, 10),
    peer: ['pymcdm', 'pymcdm'],
    calls: [51, 5],
    faster: 50,
    compare: (ours, theirs) => requireAgreement('net flows', ours.flows, theirs.flows, 1e-9),
  },
  {
    method: 'electre3',
    work: 'ELECTRE III, 200 × 10',
    n: 200,
    // The peer knows no minimised criterion.
    problem: (n) => outrankingProblem(n, 10, { allMaximised: true }),
    peer: ['pydecision', 'pyDecision'],
    calls: [51, 5],
    faster: 30,
    // Its distillation takes the discrimination threshold at the level and not at the credibility, so ranks differ.
    compare(ours, theirs, { table, signs }) {
      const offDiagonal = (cell: number): boolean => cell % (table.length / signs.length + 1) !== 0;
      requireAgreement('concordances', ours.concordance, theirs.concordance, 1e-9, offDiagonal);
      requireAgreement('credibilities', ours.credibility, theirs.credibility, 1e-9, offDiagonal);
    },
  },
  {
    method: 'electreTri',
    work: 'ELECTRE TRI, 1,000 × 10 × 4 profiles',
    n: 1000,
    problem: (n) => profilesProblem(n, 10, 4),
    peer: ['outrankingtools', 'OutrankingTools'],
    calls: [51, 5],
    faster: 100,
    compare: compareElectreTri,
  },
  {
    method: 'utadis',
    work: 'UTADIS, 1,000 × 10 × 5 breakpoints',
    n: 1000,
    problem: (n) => examplesProblem(n, 10, 5),
    peer: ['mcda', 'R MCDA'],
    calls: [11, 3],
    faster: 30,
    // Several models may reach the optimum, which the peer rounds to five decimals.
    compare: (ours, theirs) => requireAgreement('sums of errors', ours.optimum, theirs.optimum, 1e-5),
  },
];

export const methodRows = contests.map(({ method, work, n, peer: [peer, name], calls, faster, ...contest }): Row => {
  const measure: Row['measure'] = async (setup) => {
    const problem = contest.problem(setup.tiny ? 20 : n);
    const ours = await driveOurs({ method, problem, calls: calls[0] }, setup);
    const theirs = await drivePeer(peer, { method, problem, calls: calls[1] }, setup);
    if (theirs) contest.compare(ours.answer, theirs.answer, problem);
    const note = `first call ${showTime(ours.seconds[0])}`;
    return [{ work, ours, against: [name, theirs], target: faster ? ['faster', faster] : undefined, note }];
  };
  return { name: method, peers: [peer], measure };
});
