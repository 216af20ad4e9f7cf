import { create } from 'zustand';
import type { Terrain } from '../landscape/terrain';
import { createBrowserBridge } from '../workers/browserBridge';
import type { Landscape, LandscapeRequest, TerrainRequest } from '../landscape/jobs';

/** A worker of its own, so that contours never hold up a flight. */
const bridge = createBrowserBridge();

/** `arrivals` changes whenever a picture has been painted. */
export const useLandscapes = create<{ arrivals: number; error?: string }>(() => ({ arrivals: 0 }));

const CACHE_BYTES = 24e6;
const FEWEST_KEPT = 6;

/** Results shared by all panes, within a memory budget. */
class Shelf<Request, Result> {
  /** Oldest use first. */
  private readonly kept = new Map<string, Result>();
  readonly underway = new Set<string>();

  constructor(
    private readonly compute: (request: Request) => Promise<Result>,
    private readonly bytesOf: (result: Result) => number,
    private readonly discard?: (result: Result) => void,
  ) {}

  take(key: string): Result | undefined {
    const result = this.kept.get(key);
    if (result && this.kept.delete(key)) this.kept.set(key, result);
    return result;
  }

  order(key: string, request: Request): void {
    if (this.underway.has(key)) return;
    this.underway.add(key);
    this.compute(request)
      .then((result) => this.keep(key, result))
      .catch((error: Error) => useLandscapes.setState({ error: error.message }))
      .finally(() => {
        this.underway.delete(key);
        useLandscapes.setState(({ arrivals }) => ({ arrivals: arrivals + 1 }));
      });
  }

  private keep(key: string, result: Result): void {
    let bytes = 0;
    [...this.kept.set(key, result)].reverse().forEach(([old, kept], age) => {
      bytes += this.bytesOf(kept);
      if (bytes > CACHE_BYTES && age >= FEWEST_KEPT && this.kept.delete(old)) this.discard?.(kept);
    });
  }
}

/** Supplies one view. It has one result on order at most, and gives the last until the next has come. */
class Feed<Request extends TerrainRequest, Result> {
  /** Whether the last `get` gave what was asked for. */
  current = false;
  private last?: { key: string; subject: string };
  private ordered?: { key: string; subject: string };

  constructor(private readonly shelf: Shelf<Request, Result>) {}

  get(request: Request): Result | undefined {
    const { shelf } = this;
    const key = JSON.stringify(request);
    const subject = JSON.stringify([request.settings, request.slice.axes]);
    if (this.ordered && !shelf.underway.has(this.ordered.key)) {
      if (shelf.take(this.ordered.key)) this.last = this.ordered;
      this.ordered = undefined;
    }
    this.current = shelf.take(key) !== undefined;
    if (this.current) this.last = { key, subject };
    else if (!this.ordered && !useLandscapes.getState().error) {
      this.ordered = { key, subject };
      shelf.order(key, request);
    }
    return this.last?.subject === subject ? shelf.take(this.last.key) : undefined;
  }
}

const landscapes = new Shelf<LandscapeRequest, Landscape>(
  (request) => bridge.result('paintLandscape', request),
  ({ image }) => 4 * image.width * image.height,
  ({ image }) => image.close(),
);

const terrains = new Shelf<TerrainRequest, Terrain>(
  (request) => bridge.result('surveyTerrain', request),
  ({ tones }) => 8 * tones.byteLength,
);

export class LandscapeFeed extends Feed<LandscapeRequest, Landscape> {
  constructor() {
    super(landscapes);
  }
}

export class TerrainFeed extends Feed<TerrainRequest, Terrain> {
  constructor() {
    super(terrains);
  }
}
