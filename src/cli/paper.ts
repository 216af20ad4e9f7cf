import { showDuration, showNumber } from '../scenario/format';
import { VIEW_KEYS } from '../scenario/view';
import { toMarkdown } from '../study/papers/markdown';
import type { PaperReading } from '../study/papers/paper';
import { PAPERS, Rerun } from '../study/papers/rerun';
import { runOnThreads } from '../workers/nodeBridge';

export async function paper(name: string, reading: PaperReading, workers?: number): Promise<void> {
  const rerun = new Rerun(PAPERS[VIEW_KEYS.paper.codec.read(name)!], reading);
  const { experiment } = rerun;
  const { isTTY } = process.stderr;
  let due = 0;
  await runOnThreads(experiment, workers, (secondsLeft) => {
    if (performance.now() < due && !experiment.finished) return;
    due = performance.now() + (isTTY ? 200 : 5000);
    const left = secondsLeft ? `, about ${showDuration(secondsLeft)} left` : '';
    const line = `${showNumber(experiment.doneRuns, 6)} of ${showNumber(experiment.totalRuns, 6)} runs${left}`;
    process.stderr.write(isTTY ? `\r\x1b[K${line}${experiment.finished ? '\n' : ''}` : `${line}\n`);
  });
  process.stdout.write(toMarkdown(rerun));
}
