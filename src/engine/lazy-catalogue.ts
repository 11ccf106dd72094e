import { Catalogue } from './catalogue.js';
import type { Service } from './service.js';

/** Services whose code is loaded together. */
export interface Family {
  readonly names: readonly string[];
  readonly load: () => Promise<readonly Service[]>;
  readonly legacy?: boolean;
}

/** A catalogue that loads a family when one of its services is first asked for. */
export class LazyCatalogue {
  private readonly familyOf = new Map<string, Family>();
  private readonly loaded = new Map<string, Service>();

  /** The `whole` catalogue has the last word on a name that no family lists. */
  constructor(
    private readonly families: readonly Family[],
    readonly whole: () => Promise<Catalogue>,
  ) {
    for (const family of families) for (const name of family.names) this.familyOf.set(name, family);
  }

  static of(services: readonly Service[]): LazyCatalogue {
    return new LazyCatalogue([], async () => new Catalogue([])).with(services);
  }

  get names(): string[] {
    return [...this.familyOf.keys()];
  }

  async find(name: string): Promise<Service | undefined> {
    if (!this.loaded.has(name))
      for (const service of (await this.familyOf.get(name)?.load()) ?? []) this.loaded.set(service.name, service);
    return this.loaded.get(name) ?? (await this.whole()).find(name);
  }

  async get(name: string): Promise<Service> {
    return (await this.find(name)) ?? (await this.whole()).get(name);
  }

  /** A catalogue that has at least these services, or else all, so that it can suggest another name. */
  async load(names: Iterable<string>): Promise<Catalogue> {
    const found = await Promise.all(Array.from(new Set(names), (name) => this.find(name)));
    return found.every((service) => service !== undefined) ? new Catalogue(found) : this.whole();
  }

  /** All but the legacy services. */
  own(): Promise<Catalogue> {
    return this.load(this.families.flatMap(({ names, legacy }) => (legacy ? [] : names)));
  }

  /** This catalogue and some more services. */
  with(services: readonly Service[]): LazyCatalogue {
    const family = { names: services.map(({ name }) => name), load: async () => services };
    let whole: Promise<Catalogue> | undefined;
    return new LazyCatalogue(
      [...this.families, family],
      () => (whole ??= this.whole().then((one) => one.with(services))),
    );
  }
}
