import { quote } from '../../../model/errors.js';
import { fragment, type Fragment, type ProgramParameter } from '../../../model/fragment.js';
import type { Message } from '../../../model/message.js';
import type { Element } from './element.js';
import { readEntry, readValueIds } from './values.js';
import { defined, type Reading } from './context.js';
import { statusOf } from '../vocabulary.js';

export function readParameters(list: Element, reading: Reading): ProgramParameter[] {
  const groups = new Map<Element, string | undefined>();
  const elements = list.all('parameter', 'programParameter', 'parameters').flatMap((child) => {
    if (child.name !== 'parameters') return child;
    const members = child.all('parameter');
    // A converter leaves the group out, and says so.
    for (const member of members)
      groups.set(member, reading.options.tags && (child.attributes.id ?? child.attributes.name));
    return members;
  });
  const ids = new Set<string>();
  return reading.list(elements, (element) => {
    const naming = reading.naming(element);
    const key = naming.id ?? naming.name;
    const readParameter = (): ProgramParameter | undefined => {
      const group = groups.get(element);
      const id = naming.id && JSON.stringify([group, naming.id]);
      if (id !== undefined && ids.has(id)) element.fault('the id is repeated');
      if (id !== undefined) ids.add(id);
      if (element.all('function').length > 0) element.fault('a function is not supported as its value');
      const value = readEntry(element, reading);
      return value === undefined ? undefined : defined({ ...naming, value, valueIds: readValueIds(element), group });
    };
    return reading.attempt(element, readParameter, () =>
      key === undefined ? 'a parameter' : `parameter ${quote(key)}`,
    );
  });
}

function levelOf(message: Element, reading: Reading): Message['level'] {
  if (message.name === 'errorMessage') return 'error';
  const attribute = message.attributes.name === 'warning' && !message.attributes.level ? 'name' : 'level';
  const level = message.attribute(attribute)?.trim() ?? 'info';
  if (level === 'warning' || level === 'error') return level;
  if (level !== 'info') reading.skip(message, `the level ${level} of`);
  return 'info';
}

export function readMessages(result: Element, reading: Reading): Fragment {
  const elements = [result, ...result.all('messages')].flatMap((list) =>
    list.all('message', 'logMessage', 'errorMessage'),
  );
  const messages = reading.list(elements, (element) => ({
    level: levelOf(element, reading),
    text: element.optional('text')?.content() ?? '',
  }));
  const status = reading.attempt(result, () =>
    result.optional('status')?.keyword(['ok', 'warning', 'error', 'terminated'] as const),
  );
  const naming = reading.naming(result);
  return fragment(
    'programExecutionResult',
    messages,
    status && status !== statusOf(messages) ? { ...naming, status } : naming,
  );
}
