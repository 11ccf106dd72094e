import { quote } from '../../../model/errors.js';
import type { Fragment, ProgramParameter } from '../../../model/fragment.js';
import type { Message } from '../../../model/message.js';
import { valuesOf } from '../../../model/value.js';
import { attribute, element, escapeText, printable } from '../../xml/write.js';
import { about, lines, list, named } from './markup.js';
import type { Target } from './target.js';
import { statusOf } from '../vocabulary.js';
import { valueElement } from './values.js';

function writeParameterValue({ value, valueIds, mayBeJoined }: ProgramParameter, target: Target): string {
  const values = valuesOf(value).map((one, k) => valueElement(one, target, valueIds?.[k]));
  if (target.family > 2) return values.length > 0 ? element('values', values.join('')) : '';
  if (values.length > 1 && !target.since('2.2.0', '3.0.0')) {
    if (mayBeJoined) return valueElement(valuesOf(value).join(' '), target);
    target.cannotHold('several values in one parameter');
  }
  return values.join('');
}

export function writeParameters(parameters: Fragment<'programParameters'>, target: Target): string {
  const records = lines(parameters.content, (parameter) => {
    const subject = (): string => `parameter ${quote(parameter.id ?? parameter.name ?? '')}`;
    const content = about(subject, () => writeParameterValue(parameter, target));
    return content && named(target.family === 4 ? 'programParameter' : 'parameter', parameter, content);
  });
  return list(target.family === 2 ? 'methodParameters' : 'programParameters', parameters, records);
}

function writeMessage({ level, text, name }: Message, target: Target): string {
  const said = name && target.family > 2 ? `${name}: ${text}` : text;
  const content = element('text', escapeText(printable(said)));
  if (target.family > 2) return element('message', content, attribute('level', level));
  return element(
    level === 'error' ? 'errorMessage' : 'logMessage',
    content,
    attribute('name', level === 'warning' ? level : name),
  );
}

export function writeMessages(result: Fragment<'programExecutionResult'>, target: Target): string {
  const { content, status } = result;
  const records = content.map((message) => writeMessage(message, target));
  if (target.family === 2) {
    // There is no status here, so one that the messages do not show becomes a message.
    const level = status === 'ok' ? 'info' : status === 'warning' ? 'warning' : 'error';
    if (status) records.push(writeMessage({ level, text: `Status: ${status}` }, target));
    return list('methodMessages', result, lines(records));
  }
  if (records.length === 0 && !status) return '';
  return named(
    result.tag,
    result,
    element('status', status ?? statusOf(content)) + element('messages', lines(records)),
  );
}
