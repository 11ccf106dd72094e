// The parameters of the method that an analysis runs.
import type { ProgramParameter } from '../../src/model/fragment.js';
import type { ParameterSet, Settings } from '../../src/model/parameter.js';
import { type Entry, type Interval, intervalOf } from '../../src/model/value.js';
import { settingsOf } from '../../src/engine/compute.js';
import { input } from '../../src/engine/port.js';
import { atPort } from '../../src/engine/refusal.js';
import type { Service } from '../../src/engine/service.js';

export const METHOD_PARAMETERS_PORT = 'methodParameters';

export const methodParametersInput = input('programParameters', 'The parameters of the method, by id.')
  .optional()
  .with({ role: 'parameters' });

/** The command line has only text, so `0.6..0.8` is an interval too, with or without a sheet's square brackets. */
function intervalIn(value: Entry): Interval | undefined {
  if (typeof value !== 'string') return intervalOf(value);
  const ends = value.replace(/^\[(.*)\]$/, '$1').split('..');
  const [lower, upper] = ends.map((end) => (end.trim() === '' ? NaN : Number(end)));
  return ends.length === 2 && Number.isFinite(upper - lower) ? { kind: 'interval', lower, upper } : undefined;
}

interface MethodSettings {
  /** What to draw, by id. */
  readonly intervals: Readonly<Record<string, Interval>>;
  readonly settingsWith: (drawn?: Readonly<Record<string, Entry>>) => Settings<ParameterSet>;
}

/** Checks the parameters once. Where intervals are allowed, both ends must be in the parameter's range. */
export function methodSettings(method: Service, given: readonly ProgramParameter[], mayDraw: boolean): MethodSettings {
  const [least, most] = (['lower', 'upper'] as const).map((end) => {
    const ends = given.map((one) => ({
      ...one,
      value: (mayDraw ? intervalIn(one.value)?.[end] : undefined) ?? one.value,
    }));
    return atPort(METHOD_PARAMETERS_PORT, () => settingsOf(method, ends));
  });
  const isWhole = (id: string): boolean => method.parameters[id].domain.type === 'integer';
  const ids = Object.keys(least).filter((id) => typeof least[id] === 'number' && least[id] !== most[id]);
  const intervals = ids.map((id): [string, Interval] => {
    const [lower, upper] = [least[id], most[id]] as number[];
    // Each whole number gets a stretch of the same length, and a draw is rounded down.
    return [id, { kind: 'interval', lower, upper: isWhole(id) && lower < upper ? upper + 1 : upper }];
  });
  return {
    intervals: Object.fromEntries(intervals),
    settingsWith(drawn = {}) {
      if (ids.length === 0) return least;
      const valueOf = (id: string): Entry =>
        isWhole(id) ? Math.min(most[id] as number, Math.floor(drawn[id] as number)) : drawn[id];
      return { ...least, ...Object.fromEntries(ids.map((id) => [id, valueOf(id)])) };
    },
  };
}
