import { assignmentsOutput, input, output, ports, weightedTable } from '../../src/engine/declare.js';
import { chainProfiles } from '../../src/model/profile-chain.js';

export const sortingInputs = {
  ...weightedTable,
  categoriesProfiles: ports.categoriesProfiles,
  profilesPerformanceTable: ports.profilesPerformanceTable,
};

export const categoriesRanks = ports.categoriesRanks
  .with({ description: 'The rank of each category, 1 being the best. It must agree with the profiles.' })
  .optional();

/** For a method that takes profiles which stand for a category. `categoriesByProfile` reads the two. */
export const centralProfileInputs = {
  profilesAssignments: ports.assignments
    .with({
      description: 'The one category that each profile stands for.',
      role: 'profilesAssignments',
      rows: 'profile',
    })
    .optional(),
  categoriesProfiles: input(
    'categoriesProfiles',
    'The two categories that each profile separates or, in XMCDA, the one that it is central to.',
  )
    .map((profiles) => (profiles.some(({ central }) => central !== undefined) ? profiles : chainProfiles(profiles)))
    .optional(),
};

export const profileIndexOutputs = {
  concordance: output('alternativesMatrix', 'The concordance of each alternative over each profile.').by(
    'alternative',
    'profile',
  ),
  credibility: output('alternativesMatrix', 'The credibility of each alternative over each profile.').by(
    'alternative',
    'profile',
  ),
  profilesConcordance: output('alternativesMatrix', 'The concordance of each profile over each alternative.').by(
    'profile',
    'alternative',
  ),
  profilesCredibility: output('alternativesMatrix', 'The credibility of each profile over each alternative.').by(
    'profile',
    'alternative',
  ),
};

export const electreTriOutputs = {
  pessimisticAssignments: assignmentsOutput('The category just above the best profile that the alternative outranks.'),
  optimisticAssignments: assignmentsOutput('The category just below the worst profile that is preferred to it.'),
  ...profileIndexOutputs,
};
