import type { Contents, Tag } from '../../../src/model/fragment.js';
import { type Output, output } from '../../../src/engine/declare.js';

export const IN_BOTH = 'An alternative takes part if it is active in `alternatives` and occurs in the data.';

export const flats = ['harbour', 'centre', 'park', 'suburb'];

export function conceptOutput<G extends Tag>(tag: G, concept: string, description: string): Output<Contents[G], G> {
  return output(tag, description).with({ naming: { concept } });
}
