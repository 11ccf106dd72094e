import { input, ports } from '../../src/engine/declare.js';
import { chainProfiles } from '../../src/model/profile-chain.js';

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
