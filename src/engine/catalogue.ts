import { InvalidInputError, quote } from '../model/errors.js';
import { didYouMean } from '../model/suggest.js';
import type { Service } from './service.js';
import { whyNotServed } from './legacy/unserved.js';

export class UnknownServiceError extends InvalidInputError {
  override readonly name = 'UnknownServiceError';
}

/** The services that an entry point offers, by name. */
export class Catalogue {
  private readonly byName = new Map<string, Service>();

  constructor(readonly services: readonly Service[]) {
    for (const service of services) {
      if (this.byName.has(service.name))
        throw new InvalidInputError(`There are two services named ${quote(service.name)}.`);
      this.byName.set(service.name, service);
    }
  }

  with(services: readonly Service[]): Catalogue {
    return new Catalogue([...this.services, ...services]);
  }

  find(name: string): Service | undefined {
    return this.byName.get(name);
  }

  get(name: string): Service {
    const service = this.find(name);
    if (service) return service;
    throw new UnknownServiceError(
      whyNotServed(name) ?? `There is no service ${quote(name)}.${didYouMean(name, this.byName.keys())}`,
    );
  }
}
