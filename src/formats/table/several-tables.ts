import { InvalidInputError } from '../../model/errors.js';

/** The first cell of a file in which each lone cell after a gap is the name of a port, whatever the tables look like. */
export const STACK_MARK = 'A problem: each table stands under the name of its input';

/** A file that was to be one problem holds a table for each of these ports, as `convert` writes one that no single table can hold. */
export class SeveralTablesError extends InvalidInputError {
  constructor(
    message: string,
    readonly ports: readonly string[],
  ) {
    super(message);
  }

  /** The problem in JSON that gives the file to each of those ports. */
  problemOf(file: unknown): Record<string, unknown> {
    return Object.fromEntries(this.ports.map((port) => [port, file]));
  }
}
