import { create } from 'zustand';
import { createBrowserBridge } from '../workers/browserBridge';
import type { Landscape, LandscapeRequest } from '../workers/landscape';

/** A worker of its own, so that contours never hold up a flight. */
export const landscapeBridge = createBrowserBridge();

/** `arrivals` changes whenever a picture has been painted. */
export const useLandscapes = create<{ arrivals: number; error?: string }>(() => ({ arrivals: 0 }));

const CACHE_PIXELS = 8e6;

/** Oldest use first. */
const painted = new Map<string, Landscape>();
const underway = new Set<string>();

function keep(key: string, landscape: Landscape): void {
  painted.set(key, landscape);
  let pixels = 0;
  for (const [old, { image }] of [...painted].reverse()) {
    pixels += image.width * image.height;
    if (pixels <= CACHE_PIXELS || painted.size <= 6) continue;
    painted.delete(old);
    image.close();
  }
}

/** Supplies one view with pictures. It has one on order at most, and shows the last until the next has come. */
export class LandscapeFeed {
  private last?: { key: string; subject: string };
  private ordered?: { key: string; subject: string };

  get(request: LandscapeRequest): Landscape | undefined {
    const key = JSON.stringify(request);
    const subject = JSON.stringify([request.settings, request.slice.axes]);
    if (this.ordered && !underway.has(this.ordered.key)) {
      if (painted.has(this.ordered.key)) this.last = this.ordered;
      this.ordered = undefined;
    }
    if (painted.has(key)) this.last = { key, subject };
    else if (!this.ordered) this.order(request, key, subject);

    const landscape = this.last?.subject === subject ? painted.get(this.last.key) : undefined;
    if (landscape && painted.delete(this.last!.key)) painted.set(this.last!.key, landscape);
    return landscape;
  }

  private order(request: LandscapeRequest, key: string, subject: string): void {
    if (useLandscapes.getState().error) return;
    this.ordered = { key, subject };
    if (underway.has(key)) return;
    underway.add(key);
    landscapeBridge
      .result('paintLandscape', request)
      .then((landscape) => keep(key, landscape))
      .catch((error: Error) => useLandscapes.setState({ error: error.message }))
      .finally(() => {
        underway.delete(key);
        useLandscapes.setState(({ arrivals }) => ({ arrivals: arrivals + 1 }));
      });
  }
}
