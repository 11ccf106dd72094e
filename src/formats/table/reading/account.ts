import type { Book } from '../blocks/book.js';
import { type Block, nameOf } from '../blocks/find.js';
import { overlap } from '../blocks/selection.js';

const MOST_NAMED = 8;

/** What was read from where, and what was passed over, for one message. */
export class Account {
  private readonly sources = new Map<Block | string, Set<string>>();

  constructor(
    private readonly book: Book,
    private readonly main: Block,
  ) {}

  /** `source` is a block, or the place of a row. */
  read(what: string, source: Block | string): void {
    this.sources.set(source, (this.sources.get(source) ?? new Set<string>()).add(what));
  }

  /** Nothing needs saying of a file that is one table. It is a warning if cells that the user did not rule out go unread. */
  summary(): { readonly text: string; readonly isWarning: boolean } | undefined {
    const { main, book } = this;
    const isRead = (block: Block): boolean =>
      this.sources.has(block) || (block.grid.sheet === main.grid.sheet && overlap(block.area, main.area));
    const unread = book.chosen.filter((block) => !isRead(block));
    if (
      unread.length === 0 &&
      [...this.sources.keys()].every((source) => source === main) &&
      book.selection.text === ''
    )
      return undefined;
    const read = [...this.sources]
      .sort(([one], [other]) => Number(other === main) - Number(one === main))
      .map(
        ([source, what]) => `${[...what].join(' and ')} from ${typeof source === 'string' ? source : nameOf(source)}`,
      );
    const named = unread
      .toSorted((one, other) => Number(one.isNote) - Number(other.isNote))
      .slice(0, MOST_NAMED)
      .map(nameOf);
    const more = unread.length > MOST_NAMED ? ` and ${unread.length - MOST_NAMED} more` : '';
    const passed = unread.length > 0 ? `; passed over ${named.join(', ')}${more}` : '';
    const isWarning = unread.some(
      (block) => !block.isNote || (block.grid.sheet === main.grid.sheet && block.area.top > main.area.bottom),
    );
    return { text: `read ${read.join(', ') || nameOf(main)}${passed}`, isWarning };
  }
}
