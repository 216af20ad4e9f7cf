import type { Landscape, LandscapeRequest } from './jobs';

/** Has a landscape painted, and returns a function that cancels that. After a failure, `onDone` is given nothing. */
type Painter = (
  request: LandscapeRequest & { sharp: boolean },
  onDone: (landscape?: Landscape) => void,
) => () => void;

const CACHE_BYTES = 24e6;
const FEWEST_KEPT = 6;

/** Pictures shared by all panes, within a memory budget. */
export class LandscapeCache {
  /** Oldest use first. */
  private readonly kept = new Map<string, Landscape>();
  private readonly underway = new Map<string, { requesters: Set<unknown>; cancel(): void }>();

  constructor(private readonly paint: Painter) {}

  get(key: string): Landscape | undefined {
    const landscape = this.kept.get(key);
    if (landscape && this.kept.delete(key)) this.kept.set(key, landscape);
    return landscape;
  }

  isUnderway = (key: string): boolean => this.underway.has(key);

  request(key: string, request: Parameters<Painter>[0], requester: unknown): void {
    if (!this.underway.has(key)) {
      const cancel = this.paint(request, (landscape) => {
        this.underway.delete(key);
        if (landscape) this.keep(key, landscape);
      });
      this.underway.set(key, { requesters: new Set(), cancel });
    }
    this.underway.get(key)!.requesters.add(requester);
  }

  /** The work stops once nobody waits for it. */
  withdraw(key: string, requester: unknown): void {
    const job = this.underway.get(key);
    if (!job?.requesters.delete(requester) || job.requesters.size) return;
    job.cancel();
    this.underway.delete(key);
  }

  private keep(key: string, landscape: Landscape): void {
    this.get(key)?.image.close();
    let bytes = 0;
    [...this.kept.set(key, landscape)].reverse().forEach(([old, { image, terrain }], age) => {
      bytes += 4 * image.width * image.height + (terrain?.tones.byteLength ?? 0);
      if (bytes > CACHE_BYTES && age >= FEWEST_KEPT && this.kept.delete(old)) image.close();
    });
  }
}

/** A picture, and the function and axes that it is a picture of. */
interface Item {
  key: string;
  subject: string;
  /** The function alone, wherever it is placed. */
  family: string;
}

/**
 * Supplies one view. It waits for one picture at most, and gives the last until the next has come. A new subject is
 * painted coarsely first, and sharply only once that has been taken, so that the sharp one does not hold it up.
 */
export class LandscapeSource {
  /** Whether the last `get` gave what was asked for, and sharp. */
  current = false;
  private last?: Item;
  private pending?: Item;

  constructor(private readonly cache: LandscapeCache) {}

  get(request: LandscapeRequest): Landscape | undefined {
    const { cache, pending } = this;
    const key = JSON.stringify(request);
    const { fn, formula, direction } = request.settings;
    const subject = JSON.stringify([request.settings, request.slice.axes]);
    const wanted = { key, subject, family: JSON.stringify([fn, formula, direction]) };
    if (pending && cache.get(pending.key)) this.last = pending;
    // While a landscape is being dragged, each coarse picture is followed by the next, not by its sharp one.
    const isLeft =
      pending?.family !== wanted.family || (this.last === pending && pending.subject !== subject);
    if (pending && (isLeft || !cache.isUnderway(pending.key))) {
      cache.withdraw(pending.key, this);
      this.pending = undefined;
    }

    const found = cache.get(key);
    this.current = found?.sharp ?? false;
    if (found) this.last = wanted;
    const sharp = request.sharpOnly || this.last?.subject === subject;
    if (!this.current && !this.pending)
      cache.request((this.pending = wanted).key, { ...request, sharp }, this);
    // A function that is being moved keeps its last picture meanwhile. Another function's would mislead.
    return this.last?.family === wanted.family ? cache.get(this.last.key) : undefined;
  }
}
