import { LimitError } from '../../model/errors.js';
import { defaultLimits, type Limits } from '../../model/limits.js';
import { lineAt, scanTags } from './tags.js';

/** Refuses a DOCTYPE and deep nesting, before a parser spends memory on the text. */
export function guardXml(text: string, { maxDepth }: Pick<Limits, 'maxDepth'> = defaultLimits): void {
  let depth = 0;
  scanTags(text, (kind, offset): undefined => {
    if (kind === 'doctype') {
      throw new LimitError(
        `Line ${lineAt(text, offset)}: a DOCTYPE is not accepted, since it can name other files and expand without bound. Remove it.`,
      );
    }
    if (kind === 'end') depth = Math.max(0, depth - 1);
    else if (depth >= maxDepth) {
      throw new LimitError(
        `Line ${lineAt(text, offset)}: elements are nested more than ${maxDepth} deep, which is the limit (--max-depth).`,
      );
    } else if (kind === 'start') depth++;
  });
}
