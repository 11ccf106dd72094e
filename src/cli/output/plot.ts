import { extname } from 'node:path';
import { draw, toPng, whyNoPicture } from '../../engine/answer/pictures.js';
import { isRefusal } from '../../engine/compute.js';
import type { Encoder } from '../../engine/execute.js';
import type { Service } from '../../engine/service.js';
import { UsageError } from '../exit.js';

export interface PlotFlags {
  readonly plot?: string;
  readonly picture?: string;
}

/** Gives the content of the file that `--plot` names. A wrong call is refused here, before any work is done. */
export function plotter(service: Service, { plot, picture }: PlotFlags): Encoder<string | Uint8Array | undefined> {
  if (plot === undefined) {
    if (picture !== undefined) throw new UsageError('--picture needs --plot FILE.');
    return () => undefined;
  }
  const extension = extname(plot).toLowerCase();
  if (!['.svg', '.png'].includes(extension)) throw new UsageError(`--plot ${plot}: expected a .svg or .png file.`);
  const reason = whyNoPicture(service, picture);
  if (reason) throw new UsageError(reason);
  return async (solution, context) => {
    if (isRefusal(solution)) return undefined;
    const svg = await draw(solution, context, picture);
    return extension === '.png' ? toPng(svg) : svg;
  };
}
