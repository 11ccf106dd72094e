import { ArgumentError, quote } from './errors.js';

/** An argument as a message shows it. JavaScript callers may pass anything. */
export function describeArgument(value: unknown): string {
  return typeof value === 'string' ? quote(value) : String(value);
}

export function checkId(id: string, role: string): void {
  if (typeof id !== 'string' || id === '') {
    throw new ArgumentError(`the id of ${role} must be a non-empty string, found ${describeArgument(id)}`);
  }
}

/** Refuses a value that is not a member of the enumeration `choices`. */
export function checkChoice<T extends string>(value: T, choices: Readonly<Record<string, T>>, role: string): void {
  const allowed = Object.values(choices);
  if (!allowed.includes(value)) {
    throw new ArgumentError(`${role} must be one of ${allowed.join(', ')}, found ${describeArgument(value)}`);
  }
}

/** Where each key stands. Keys compare as in a `Map`, and a repeated one is refused. */
export function indexKeys<Key>(keys: Iterable<Key>, role: string): Map<Key, number> {
  const positions = new Map<Key, number>();
  for (const key of keys) {
    if (positions.has(key)) throw new ArgumentError(`the ${role} ${describeArgument(key)} is repeated`);
    positions.set(key, positions.size);
  }
  return positions;
}
