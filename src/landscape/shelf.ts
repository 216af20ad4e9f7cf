import type { Landscape, LandscapeRequest } from './jobs';

/** Has a landscape painted, and returns a function that cancels that. `onEnd` also follows a failure. */
export type Painter = (
  request: LandscapeRequest & { coarseFirst: boolean },
  onPicture: (landscape: Landscape) => void,
  onEnd: () => void,
) => () => void;

const CACHE_BYTES = 24e6;
const FEWEST_KEPT = 6;

/** Pictures shared by all panes, within a memory budget. */
export class Shelf {
  /** Oldest use first. */
  private readonly kept = new Map<string, Landscape>();
  private readonly underway = new Map<string, { buyers: Set<unknown>; cancel(): void }>();

  constructor(private readonly paint: Painter) {}

  take(key: string): Landscape | undefined {
    const landscape = this.kept.get(key);
    if (landscape && this.kept.delete(key)) this.kept.set(key, landscape);
    return landscape;
  }

  isUnderway = (key: string): boolean => this.underway.has(key);

  order(key: string, request: Parameters<Painter>[0], buyer: unknown): void {
    if (!this.underway.has(key)) {
      const cancel = this.paint(
        request,
        (landscape) => this.keep(key, landscape),
        () => this.underway.delete(key),
      );
      this.underway.set(key, { buyers: new Set(), cancel });
    }
    this.underway.get(key)!.buyers.add(buyer);
  }

  /** The work stops once nobody waits for it. */
  withdraw(key: string, buyer: unknown): void {
    const order = this.underway.get(key);
    if (!order?.buyers.delete(buyer) || order.buyers.size) return;
    order.cancel();
    this.underway.delete(key);
  }

  private keep(key: string, landscape: Landscape): void {
    this.take(key)?.image.close();
    let bytes = 0;
    [...this.kept.set(key, landscape)].reverse().forEach(([old, { image, terrain }], age) => {
      bytes += 4 * image.width * image.height + terrain.tones.byteLength;
      if (bytes > CACHE_BYTES && age >= FEWEST_KEPT && this.kept.delete(old)) image.close();
    });
  }
}

/** A picture, and the function and axes that it is a picture of. */
interface Item {
  key: string;
  subject: string;
}

/** Supplies one view. It has one picture on order at most, and gives the last until the next has come. */
export class Feed {
  /** Whether the last `get` gave what was asked for, and sharp. */
  current = false;
  private last?: Item;
  private ordered?: Item;

  constructor(private readonly shelf: Shelf) {}

  get(request: LandscapeRequest): Landscape | undefined {
    const { shelf, ordered } = this;
    const key = JSON.stringify(request);
    const wanted = { key, subject: JSON.stringify([request.settings, request.slice.axes]) };
    if (ordered && shelf.take(ordered.key)) {
      this.last = ordered;
      // While a landscape is being dragged, each coarse picture is followed by the next, not by its sharp one.
      if (ordered.subject !== wanted.subject) shelf.withdraw(ordered.key, this);
    }
    if (
      ordered &&
      (!shelf.isUnderway(ordered.key) || (this.last === ordered && ordered.subject !== wanted.subject))
    )
      this.ordered = undefined;

    const coarseFirst = this.last?.subject !== wanted.subject;
    this.current = shelf.take(key)?.sharp ?? false;
    if (this.current) this.last = wanted;
    else if (!this.ordered) shelf.order((this.ordered = wanted).key, { ...request, coarseFirst }, this);
    return this.last && shelf.take(this.last.key);
  }
}
