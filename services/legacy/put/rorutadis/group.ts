import { type Input, input, output } from '../../../../src/engine/declare.js';
import { refuse } from '../../../../src/model/errors.js';
import type { AssignmentRecord } from '../../../../src/model/fragment.js';
import { levelsIn, Participants } from '../../statements.js';
import { categorySets, common, membersInputs, rorutadis, SETS } from './family.js';

const MEMBERS = [1, 2, 3, 4, 5, 6, 7, 8] as const;
const KINDS = ['possible', 'necessary'] as const;

type Kind = (typeof KINDS)[number];
type Port = `${Kind}AssignmentsDM${(typeof MEMBERS)[number]}`;

const memberInputs = Object.fromEntries(
  MEMBERS.flatMap((k) =>
    KINDS.map((kind) => [
      `${kind}AssignmentsDM${k}`,
      input('assignmentRecords', `The ${kind} categories by decision maker ${k}.`).optional(),
    ]),
  ),
) as Record<Port, Input<readonly AssignmentRecord[] | undefined, 'assignmentRecords'>>;

export default rorutadis.service({
  name: 'RORUTADIS-GroupAssignments-PUT',
  purpose: 'sort',
  summary: 'Joins the possible and the necessary categories of up to eight decision makers.',
  description: `Each decision maker gives both inputs, in which an alternative that is not listed has no category. A set of categories is written as ${SETS}.`,
  inputs: { ...membersInputs, ...memberInputs },
  outputs: {
    necessaryNecessaryAssignments: output('alternativesAssignments', 'The categories that are necessary for all.'),
    necessaryPossibleAssignments: output('alternativesAssignments', 'The categories that are necessary for some.'),
    possibleNecessaryAssignments: output('alternativesAssignments', 'The categories that are possible for all.'),
    possiblePossibleAssignments: output('alternativesAssignments', 'The categories that are possible for some.'),
  },
  example: {
    alternatives: ['harbour', 'centre'],
    categories: common.example.categories,
    possibleAssignmentsDM1: { harbour: ['maybe', 'visit'], centre: 'reject' },
    necessaryAssignmentsDM1: { centre: 'reject' },
    possibleAssignmentsDM2: { harbour: 'visit', centre: ['reject', 'maybe'] },
    necessaryAssignmentsDM2: { harbour: 'visit' },
  },
  solve(problem) {
    const { alternatives, categories } = problem;
    const participants = new Participants(alternatives);
    const members = MEMBERS.filter((k) => KINDS.some((kind) => problem[`${kind}AssignmentsDM${k}`]));
    if (members.length === 0)
      refuse('possibleAssignmentsDM1', 'there is no decision maker; expected the two inputs of one at least.');

    /** The categories of all the members, and those of some. */
    const joined = (kind: Kind): ReturnType<typeof categorySets>[] => {
      const votes = alternatives.map(() => categories.map(() => new Set<number>()));
      for (const k of members) {
        const port = `${kind}AssignmentsDM${k}` as const;
        for (const record of problem[port] ??
          refuse(port, `decision maker ${k} has only one of the two inputs; expected both, or neither.`)) {
          for (const a of participants.rows(port, record.alternative) ?? [])
            for (const h of levelsIn(record, categories, port)) votes[a][h].add(k);
        }
      }
      return [members.length, 1].map((least) =>
        categorySets(
          alternatives,
          categories,
          votes.map((byLevel) => [...byLevel.keys()].filter((h) => byLevel[h].size >= least)),
        ),
      );
    };
    const [possibleNecessaryAssignments, possiblePossibleAssignments] = joined('possible');
    const [necessaryNecessaryAssignments, necessaryPossibleAssignments] = joined('necessary');
    return {
      necessaryNecessaryAssignments,
      necessaryPossibleAssignments,
      possibleNecessaryAssignments,
      possiblePossibleAssignments,
      messages: participants.warnings,
    };
  },
});
