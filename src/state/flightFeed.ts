import type { BrowserBridge } from '../workers/browserBridge';
import { Recording, type Demand, type News } from './recording';

/**
 *     any ──begin──▶ preparing ──the playhead's frame is in──▶ ready
 *     preparing or ready ──the worker reports an error──▶ failed
 *     any ──drop──▶ idle
 */
type FeedState =
  | { is: 'idle'; recording?: undefined }
  /** The pane still shows the previous flight. */
  | { is: 'preparing'; recording: Recording }
  | { is: 'ready'; recording: Recording }
  /** The same demand is not retried automatically; a new one is tried. */
  | { is: 'failed'; recording: Recording; cause: string };

/** Where one pane's flight stands. `update` in flights.ts makes the transitions, other than failing. */
export class FlightFeed {
  state: FeedState = { is: 'idle' };

  constructor(
    private readonly bridge: BrowserBridge,
    private readonly slot: number,
    private readonly onNews: (framesToDraw: boolean) => void,
  ) {}

  /** Whether its recording, in whatever state, is of the demanded flight. */
  isFor({ key }: Demand): boolean {
    return this.state.recording?.key === key;
  }

  begin(demand: Demand): void {
    this.drop();
    const recording: Recording = new Recording(this.bridge, this.slot, demand, (news) =>
      this.hear(recording, news),
    );
    this.state = { is: 'preparing', recording };
  }

  follow(demand: Demand): void {
    const { is, recording } = this.state;
    recording?.fetch(demand);
    if (is === 'preparing' && recording.canShow(demand.t)) this.state = { is: 'ready', recording };
  }

  drop(): void {
    this.state.recording?.cancel();
    this.state = { is: 'idle' };
  }

  private hear(recording: Recording, news: News): void {
    if (news.is === 'error') this.state = { is: 'failed', recording, cause: news.cause };
    this.onNews(news.is === 'frames' && this.state.is !== 'preparing');
  }
}
