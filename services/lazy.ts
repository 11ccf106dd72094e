import { LazyCatalogue } from '../src/engine/lazy-catalogue.js';
import { families } from './families.js';
import { withTitle } from './well-known.js';

/** What the command, the server and the library offer. Importing it loads no service. */
export const catalogue = new LazyCatalogue(
  families.map(({ load, ...family }) => ({ ...family, load: async () => (await load()).map(withTitle) })),
  async () => (await import('./index.js')).catalogue,
);
