import { InvalidInputError, quote } from '../../../model/errors.js';
import type { Naming } from '../../../model/fragment.js';
import { type Family, familyOf, isAtLeast } from '../versions.js';
import type { Plural } from '../vocabulary.js';

export interface WriteOptions {
  /** Hears of each name or other detail for which the version has no place. Data without a place is refused. */
  readonly onSkip?: (what: string) => void;
}

/** The version being written, and what it can hold. */
export class Target {
  readonly family: Family;

  constructor(
    readonly version: string,
    private readonly options: WriteOptions = {},
  ) {
    this.family = familyOf(version);
  }

  /** Whether this version has what came in the given releases of XMCDA 2 and 3. */
  since(in2: string, in3: string): boolean {
    return isAtLeast(this.version, this.family === 2 ? in2 : in3);
  }

  /** The name of a record that XMCDA 4 puts in the plural. */
  record(name: string): string {
    return this.family === 4 ? `${name}s` : name;
  }

  cannotHold(what: string): never {
    throw new InvalidInputError(`XMCDA ${this.version} cannot hold ${what}.`);
  }

  /** Tells of the fields of `naming` that `kept` does not repeat, and returns `kept`. */
  keep(kept: Naming, naming: Naming, owner: string): Naming {
    for (const field of ['id', 'name', 'concept', 'comment'] as const) {
      const text = naming[field];
      if (text !== undefined && text !== kept[field]) this.options.onSkip?.(`the ${field} ${quote(text)} of ${owner}`);
    }
    return kept;
  }

  /** The naming of a list of values. Early versions give that of categories no more than a name. */
  ofValues(plural: Plural, naming: Naming): Naming {
    const hasOnlyName = plural === 'categories' && !this.since('2.2.2', '3.0.0');
    return this.keep(hasOnlyName ? { name: naming.name, comment: naming.comment } : naming, naming, `${plural}Values`);
  }

  /** The naming of one element that stands for several fragments: the fields on which all agree. */
  shared(fragments: readonly (Naming & { readonly tag: string })[]): Naming {
    const common = (field: keyof Naming): string | undefined =>
      fragments.every((one) => one[field] === fragments[0][field]) ? fragments[0]?.[field] : undefined;
    const naming = { id: common('id'), name: common('name'), concept: common('concept'), comment: common('comment') };
    for (const one of fragments) this.keep(naming, one, one.tag);
    return naming;
  }
}
