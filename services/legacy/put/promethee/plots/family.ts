import { prometheeStep } from '../family.js';

export const imageStep = prometheeStep.with({
  laterFamilies: [],
  differences:
    'The image stands in an `alternativeValue`. The original put it right under the root, which no schema allows.',
});
