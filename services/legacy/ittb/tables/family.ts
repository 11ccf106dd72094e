import { quote, refuse } from '../../../../src/model/errors.js';
import type { Member } from '../../../../src/model/fragment.js';
import { type Message, warning } from '../../../../src/model/message.js';
import { didYouMean } from '../../../../src/model/suggest.js';
import type { Entry } from '../../../../src/model/value.js';
import { activeAmong } from '../../ports.js';

/** Those of the values that are for active criteria. One for an inactive criterion draws a warning, and any other is refused. */
export function forActive(
  values: ReadonlyMap<string, Entry>,
  criteria: readonly Member[],
  port: string,
): { readonly entries: [string, Entry][]; readonly messages: Message[] } {
  const [known, active] = [criteria.map(({ id }) => id), activeAmong(criteria)].map((ids) => new Set(ids));
  const stray = [...values.keys()].find((id) => !known.has(id));
  if (stray !== undefined) refuse(port, `${quote(stray)} is not one of the criteria.${didYouMean(stray, known)}`);
  const inactive = [...values.keys()].filter((id) => !active.has(id));
  return {
    entries: [...values].filter(([id]) => active.has(id)),
    messages: inactive.map((id) => warning(`${port}: what is given for ${quote(id)} is ignored, as it is inactive.`)),
  };
}
