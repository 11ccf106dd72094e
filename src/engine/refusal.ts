import { ArgumentError, InvalidInputError, LimitError, type Place } from '../model/errors.js';
import type { Message } from '../model/message.js';
import { type Declaration, inputsOf, PROBLEM_PORT } from './service.js';

/** Throws again what went wrong while `port` was read, as a refusal on that port. */
export function blame(port: string, error: unknown): never {
  if (!(error instanceof InvalidInputError || error instanceof ArgumentError)) throw error;
  const Refusal = error instanceof LimitError ? LimitError : InvalidInputError;
  throw new Refusal(error.message, { ...('place' in error && error.place), port });
}

export function atPort<T>(port: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    return blame(port, error);
  }
}

/** The service's own name for a port that a method calls by its common name. */
export function declaredPort(service: Declaration, role: string): string {
  const inputs = inputsOf(service);
  if (inputs.has(role)) return role;
  const carrier = [...inputs].find(
    ([, { traits }]) => traits.role === role || traits.alsoReads?.some((tag) => tag === role),
  );
  return carrier?.[0] ?? role;
}

/** The table reader offers parts of a file whose name it does not know. */
export function withFileName(text: string, file: string): string {
  return text.replaceAll('FILE#', () => `${file.replace(/#[^#]*$/, '')}#`);
}

/** The same in each message about a port that came from a file. Such a message starts with the port's name. */
export function namingFiles(messages: readonly Message[], files: Readonly<Record<string, string>> = {}): Message[] {
  return messages.map((message) => {
    const [port] = message.text.split(':', 1);
    const file = [port, PROBLEM_PORT].find((one) => Object.hasOwn(files, one));
    return file === undefined ? message : { ...message, text: withFileName(message.text, files[file]) };
  });
}

export function messageAt(
  port: string,
  { message, place }: { readonly message: string; readonly place?: Place },
  file?: string,
): Message {
  const cause = file === undefined ? message : withFileName(message, file);
  return { level: 'error', text: `${port}${file === undefined ? '' : ` (${file})`}: ${cause}`, ...place, port };
}

/** A refusal as the user reads it: the port, the file if there is one, and the cause. */
export function refusalMessage(
  service: Declaration,
  error: InvalidInputError,
  files: Readonly<Record<string, string>> = {},
): Message {
  const { message, place } = error;
  if (place.port === undefined) return { level: 'error', text: message.charAt(0).toUpperCase() + message.slice(1) };
  const port = declaredPort(service, place.port);
  return messageAt(port, error, Object.hasOwn(files, port) ? files[port] : undefined);
}
