// The problem that an HTML report carries: JSON with a field for each port, in an element that no browser shows or runs.
import { InvalidInputError } from '../model/errors.js';

const MARK = '<template id="xmcda-problem" data-service="';

/** Only printable ASCII without markup is written, so a browser or a mail program that saves the file anew leaves it as it is. */
export function embedProblem(service: string, ports: Readonly<Record<string, unknown>>): string {
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const json = JSON.stringify(ports).replace(/[<>&]|[^ -~]/g, escape);
  return `${MARK}${encodeURIComponent(service)}">${json}</template>`;
}

/** Nothing, unless the text is one of our reports. */
export function embeddedProblem(text: string): { readonly service: string; readonly json: string } | undefined {
  const start = /^\s*<(!doctype html|html)/i.test(text) ? text.indexOf(MARK) : -1;
  if (start < 0) return undefined;
  const [nameEnd, end] = [text.indexOf('">', start + MARK.length), text.indexOf('</template>', start)];
  if (nameEnd < 0 || end < nameEnd) throw new InvalidInputError('this report is cut short, and its problem with it.');
  return { service: text.slice(start + MARK.length, nameEnd), json: text.slice(nameEnd + 2, end) };
}
