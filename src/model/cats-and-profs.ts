import { checkId } from './arguments.js';
import { ArgumentError, quote } from './errors.js';

/** Ids at numbered places, some of which may be vacant. */
class Places {
  readonly ids: (string | undefined)[] = [];
  readonly positions = new Map<string, number>();

  constructor(private readonly role: string) {}

  set(position: number, id: string): void {
    checkId(id, `a ${this.role}`);
    if (this.positions.has(id)) throw new ArgumentError(`the ${this.role} ${quote(id)} is repeated`);
    const former = this.ids[position];
    if (former !== undefined) this.positions.delete(former);
    this.ids[position] = id;
    this.positions.set(id, position);
  }

  at(position: number | undefined, offset = 0): string | undefined {
    return position === undefined ? undefined : this.ids[position + offset];
  }

  list(): string[] {
    return this.ids.filter((id) => id !== undefined);
  }

  equals(other: Places): boolean {
    return this.positions.size === other.positions.size && this.ids.every((id, k) => id === other.ids[k]);
  }
}

/** Categories from worst to best, and the profiles between them: the k-th profile lies above the k-th category. */
export class CatsAndProfs {
  private readonly categories = new Places('category');
  private readonly profiles = new Places('profile');

  /** A copy, from worst to best. */
  getCategories(): readonly string[] {
    return this.categories.list();
  }

  /** A copy, from worst to best. */
  getProfiles(): readonly string[] {
    return this.profiles.list();
  }

  getProfileDown(category: string): string | undefined {
    return this.profiles.at(this.categories.positions.get(category), -1);
  }

  getProfileUp(category: string): string | undefined {
    return this.profiles.at(this.categories.positions.get(category));
  }

  getCategoryDown(profile: string): string | undefined {
    return this.categories.at(this.profiles.positions.get(profile));
  }

  getCategoryUp(profile: string): string | undefined {
    return this.categories.at(this.profiles.positions.get(profile), 1);
  }

  /** Adds a new best category. */
  addCategory(id: string): void {
    this.categories.set(this.categories.ids.length, id);
  }

  /** Adds a new best profile. */
  addProfile(id: string): void {
    this.profiles.set(this.profiles.ids.length, id);
  }

  /** Sets the upper limit of a category, and tells whether it changed. A profile cannot stand at two places. */
  setProfileUp(category: string, profile: string): boolean {
    checkId(category, 'a category');
    const position = this.categories.positions.get(category);
    if (position === undefined) throw new ArgumentError(`the category ${quote(category)} is unknown`);
    if (this.profiles.positions.get(profile) === position) return false;
    this.profiles.set(position, profile);
    return true;
  }

  isEmpty(): boolean {
    return this.categories.ids.length === 0 && this.profiles.ids.length === 0;
  }

  /** At least one category, a profile between each two neighbours, and none beyond the ends. */
  isComplete(): boolean {
    const limits = this.categories.ids.length - 1;
    return this.profiles.ids.length === limits && this.profiles.positions.size === limits;
  }

  equals(other: unknown): boolean {
    return (
      other instanceof CatsAndProfs && this.categories.equals(other.categories) && this.profiles.equals(other.profiles)
    );
  }
}
