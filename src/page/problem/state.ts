import type { ServiceForm } from '../../engine/describe-form.js';
import type { Upload } from '../../engine/request/upload.js';
import type { Message } from '../../model/message.js';
import type { Problem } from './problem.js';

/** The last spreadsheet, if there is more than one way to read it. */
export interface Choice {
  readonly file: Blob;
  readonly port?: string;
  readonly blocks: NonNullable<Upload['blocks']>;
  readonly select?: string;
  /** The options that its messages offer, such as `skip=8`. */
  readonly offers: readonly string[];
  readonly isRefused: boolean;
}

export interface State {
  /** Without one, the first screen shows. */
  readonly service?: ServiceForm;
  /** The last workflow that was opened from a file. The server does not know it. */
  readonly workflow?: ServiceForm;
  readonly problem: Problem;
  /** Whether the problem is the user's own work, which nothing replaces unasked. */
  readonly isOwn: boolean;
  /** What the last change that was not typed did, and what it replaced. */
  readonly notice: readonly Message[];
  readonly before?: Pick<State, 'problem' | 'isOwn'>;
  readonly choice?: Choice;
}
