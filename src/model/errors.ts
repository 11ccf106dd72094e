/** Where a fault lies, so that an interface can show the message at the right field. */
export interface Place {
  readonly port?: string;
  readonly parameter?: string;
}

/** A document or a problem that cannot be accepted. The message is for the user: the id or line, and the cause. */
export class InvalidInputError extends Error {
  override readonly name: string = 'InvalidInputError';

  constructor(
    message: string,
    readonly place: Place = {},
  ) {
    super(message);
  }
}

/** A request beyond one of the configured limits. The message names the limit and its flag. */
export class LimitError extends InvalidInputError {
  override readonly name = 'LimitError';
}

/** A bad argument to a domain object. */
export class ArgumentError extends Error {
  override readonly name = 'ArgumentError';
}

/** A call that the object's present state does not allow. */
export class StateError extends Error {
  override readonly name = 'StateError';
}

/** Refuses the problem because of what came on `port`. */
export function refuse(port: string, message: string): never {
  throw new InvalidInputError(message, { port });
}

const LONGEST_QUOTE = 80;

/** A user's id or cell as it stands in a message. */
export function quote(text: string): string {
  return `"${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE).toWellFormed()}…` : text}"`;
}

/** Several ids in a message, cut short when there are many. */
export function quoteAll(texts: Iterable<string>, most = 20): string {
  const all = [...texts];
  const shown = all.slice(0, most).map(quote).join(', ');
  return all.length > most ? `${shown} and ${all.length - most} more` : shown;
}
