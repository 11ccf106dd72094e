import { quote } from '../../../model/errors.js';
import { fragment, type Fragment, type ProgramParameter } from '../../../model/fragment.js';
import type { Message } from '../../../model/message.js';
import type { Element } from './element.js';
import { readEntry } from './values.js';
import type { Reading } from './context.js';
import { statusOf } from '../vocabulary.js';

export function readParameters(list: Element, reading: Reading): ProgramParameter[] {
  const elements = list
    .all('parameter', 'programParameter', 'parameters')
    .flatMap((child) => (child.name === 'parameters' ? child.all('parameter') : child));
  const ids = new Set<string>();
  return reading.list(elements, (element) => {
    const naming = reading.naming(element);
    const key = naming.id ?? naming.name;
    const readParameter = (): ProgramParameter | undefined => {
      if (naming.id !== undefined && ids.has(naming.id)) element.fault('the id is repeated');
      if (naming.id !== undefined) ids.add(naming.id);
      if (element.all('function').length > 0) element.fault('a function is not supported as its value');
      const value = readEntry(element, reading);
      return value === undefined ? undefined : { ...naming, value };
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
