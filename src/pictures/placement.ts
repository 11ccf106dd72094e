export interface Spot {
  readonly x: number;
  readonly y: number;
}

/** Around its centre. */
export interface Area extends Spot {
  readonly width: number;
  readonly height: number;
}

function overlap(a: Area, b: Area): boolean {
  return 2 * Math.abs(a.x - b.x) < a.width + b.width && 2 * Math.abs(a.y - b.y) < a.height + b.height;
}

/** From straight ahead to straight back, in twelfths of a turn. */
const TURNS = [0, 1, -1, 2, -2, 3, -3, 4, -4, 5, -5, 6].map((k) => (k * Math.PI) / 6);

/** Finds room for labels near the points that they name. */
export class Placer {
  private readonly taken: Area[] = [];

  constructor(private readonly centre: Spot) {}

  reserve(spot: Spot, size: number): void {
    this.taken.push({ ...spot, width: size, height: size });
  }

  /** Keeps labels off a line from the centre. */
  reserveRay({ x, y }: Spot): void {
    const [dx, dy] = [x - this.centre.x, y - this.centre.y];
    const length = Math.hypot(dx, dy);
    for (let along = 0; along < length; along += 8) {
      this.reserve({ x: x - (dx * along) / length, y: y - (dy * along) / length }, 2);
    }
  }

  /** The nearest free area, away from the centre if possible, and where a line from the point meets it. */
  place(point: Spot, width: number, height: number): Area & { readonly edge: Spot; readonly distance: number } {
    const outwards = Math.atan2(point.y - this.centre.y, point.x - this.centre.x);
    const clamp = (unit: number): number => Math.max(-1, Math.min(1, 2 * unit));
    for (let distance = 7; ; distance += 7) {
      for (const turn of TURNS) {
        const [cos, sin] = [Math.cos(outwards + turn), Math.sin(outwards + turn)];
        const edge = { x: point.x + distance * cos, y: point.y + distance * sin };
        const area = { x: edge.x + (clamp(cos) * width) / 2, y: edge.y + (clamp(sin) * height) / 2, width, height };
        if (this.taken.some((other) => overlap(area, other))) continue;
        this.taken.push(area);
        return { ...area, edge, distance };
      }
    }
  }
}
