import { CatsAndProfs } from '../../model/cats-and-profs.js';
import { type ErrorStrategy, XMCDAErrorsManager } from '../../model/errors-manager.js';
import { ArgumentError, InvalidInputError, quote } from '../../model/errors.js';
import { type CategoryProfile, fragment, type Fragment } from '../../model/fragment.js';
import { distinctIds, positionsOf } from '../../model/ids.js';
import { chainProfiles, soundLimits } from '../../model/profile-chain.js';
import { integer, numberOf } from '../../model/value.js';
import type { Element } from './read/element.js';
import { parseXml } from './read/parse.js';
import { readMember } from './read/members.js';
import { readProfileLimits } from './read/sorting.js';
import { readNumeric } from './read/values.js';
import { isXmcdaRoot } from './read.js';
import { Reading } from './read/context.js';
import { writeFragments } from './write.js';

/** These fragments are written alike in every 2.x. */
const VERSION = '2.2.3';

function checkId(id: string): string {
  if (typeof id !== 'string' || id === '') throw new ArgumentError('an id must be a non-empty string');
  return id;
}

class IdSet extends Set<string> {
  override add(id: string): this {
    return super.add(checkId(id));
  }

  replace(ids: Iterable<string>): void {
    const checked = Array.from(ids, checkId);
    this.clear();
    for (const id of checked) this.add(id);
  }
}

/**
 * Reads and writes the XMCDA 2 fragments on categories, as jMCDA's class of this name does. A reader takes the text of
 * its fragment, or of a document that holds it. Categories always run from worst to best.
 */
export class XMCDACategories {
  private readonly categories = new IdSet();
  private readonly profiles = new IdSet();
  private inactive: readonly string[] = [];

  constructor(private readonly errors = new XMCDAErrorsManager()) {}

  error(message: string): void {
    this.errors.error(message);
  }

  getStrategy(): ErrorStrategy {
    return this.errors.getStrategy();
  }

  setStrategy(strategy: ErrorStrategy): void {
    this.errors.setStrategy(strategy);
  }

  /** Live and writable. */
  getCategories(): Set<string> {
    return this.categories;
  }

  /** Live and writable. */
  getProfiles(): Set<string> {
    return this.profiles;
  }

  setCategories(worstToBest: Iterable<string>): void {
    this.categories.replace(worstToBest);
  }

  setProfiles(profiles: Iterable<string>): void {
    this.profiles.replace(profiles);
  }

  /** A copy of those that the last `readCategories` found inactive. */
  getInactiveCategories(): Set<string> {
    return new Set(this.inactive);
  }

  /** Returns and stores the active categories. The one with the largest rank is the worst. */
  readCategories(xml: string): ReadonlySet<string> {
    const list = findFragment(xml, 'categories');
    const reading = new Reading(list, { errors: this.errors });
    const activeByRank = new Map<number, string>();
    const inactive: string[] = [];
    reading.keyed(list.all('category'), 'category', (category, id) => {
      const { active } = readMember(category, id, reading);
      const rank = numberOf(readNumeric(category.one('rank'), reading)) as number;
      const rival = activeByRank.get(rank);
      if (active === false) inactive.push(id);
      else if (rival === undefined) activeByRank.set(rank, id);
      else category.fault(`it has the same rank as ${quote(rival)}, ${rank}`);
    });
    this.categories.replace([...activeByRank].sort(([a], [b]) => b - a).map(([, id]) => id));
    this.inactive = inactive;
    return new Set(this.categories);
  }

  /** Finds the order from the profiles' own links. The result is empty if they do not form one chain. */
  readProfiles(xml: string): CatsAndProfs {
    return this.storeProfiles(chainProfiles(this.readLinks(xml), this.errors));
  }

  /** Places the profiles among the stored categories, all of which are in the result. */
  readUsingCategories(xml: string): CatsAndProfs {
    const positions = positionsOf([...this.categories]);
    const fits = ({ profile, lower, upper }: CategoryProfile): boolean => {
      // An entry that lacks a side is left for soundLimits to report.
      if (lower === undefined || upper === undefined) return true;
      if (positions.get(upper) === (positions.get(lower) ?? NaN) + 1) return true;
      const unknown = [lower, upper].find((category) => !positions.has(category));
      const cause = unknown
        ? `names the unknown category ${quote(unknown)}`
        : `lies between ${quote(lower)} and ${quote(upper)}, but the second is not directly above the first`;
      this.error(`the profile ${quote(profile)} ${cause}`);
      return false;
    };
    const result = new CatsAndProfs();
    for (const category of this.categories) result.addCategory(category);
    for (const { profile, lower } of soundLimits(this.readLinks(xml).filter(fits), this.errors))
      result.setProfileUp(lower, profile);
    return this.storeProfiles(result);
  }

  /** Best first, ranked from 1. No category gives an empty element, which a document may not hold. */
  writeCategories(worstToBest: Iterable<string>): string {
    const bestToWorst = checkOrder(worstToBest).toReversed();
    return write(
      fragment(
        'categories',
        bestToWorst.map((id) => ({ id })),
      ),
      fragment('categoriesValues', new Map(bestToWorst.map((id, k) => [id, integer(k + 1)]))),
    );
  }

  writeProfiles(catsAndProfs: CatsAndProfs): string {
    const links = Array.from(catsAndProfs.getProfiles(), (profile) => {
      const [lower, upper] = [catsAndProfs.getCategoryDown(profile), catsAndProfs.getCategoryUp(profile)];
      if (lower !== undefined && upper !== undefined) return { profile, lower, upper };
      throw new ArgumentError(
        `the profile ${quote(profile)} has no category ${lower === undefined ? 'below' : 'above'} it`,
      );
    });
    return write(fragment('categoriesProfiles', links));
  }

  /** A pair for each two neighbours, from the worse to the better. */
  writeComparisons(worstToBest: Iterable<string>): string {
    const order = checkOrder(worstToBest);
    return write(
      fragment(
        'categoriesMatrix',
        order.slice(1).map((column, k) => ({ row: order[k], column })),
      ),
    );
  }

  private readLinks(xml: string): CategoryProfile[] {
    const list = findFragment(xml, 'categoriesProfiles');
    return readProfileLimits(list, new Reading(list, { errors: this.errors }));
  }

  private storeProfiles(catsAndProfs: CatsAndProfs): CatsAndProfs {
    this.profiles.replace(catsAndProfs.getProfiles());
    return catsAndProfs;
  }
}

function checkOrder(categories: Iterable<string>): readonly string[] {
  return distinctIds(Array.from(categories, checkId));
}

function findFragment(xml: string, name: string): Element {
  const root = parseXml(xml).complete();
  const found = (isXmcdaRoot(root) ? root.children : [root]).filter((element) => element.name === name);
  if (found.length !== 1) throw new InvalidInputError(`Expected one <${name}>, but found ${found.length}.`);
  return found[0];
}

function write(...fragments: Fragment[]): string {
  return writeFragments(fragments, VERSION)[0] ?? `<${fragments[0].tag}/>`;
}
