import { range } from 'd3-array';
import { useLayoutEffect, useReducer, useRef, type ReactElement } from 'react';
import { clamp } from '../../../../problems/clamp';
import { usePresenting } from '../../../../state/appView';
import { swarmBeside } from '../../../../state/codeWalk';
import { inspect } from '../../../../state/flyView';
import { useSession } from '../../../../state/session';
import type { PracticeStep } from '../../../../teaching/practice';
import type { Block } from '../../../../teaching/sheet';
import { useSize } from '../../../kit/useSize';
import { SheetTable, type SheetProps } from '../../../views/code/SheetTable';
import styles from './ByHand.module.css';

/** In em: the narrowest table with a row a particle, and the heights of a number and of a row's padding. */
const WIDE = 31;
const LINE = 1.25;
const PADDING = 0.27;
const LEAST_ZOOM = 0.8;

/** The last blocks, or failing that the particles around the chosen one, that fit in a height in em. */
function fitted(blocks: Block[], chosen: number, height: number): Pick<SheetProps, 'blocks' | 'particles'> {
  const { population, problem } = blocks[0].swarm.plan;
  const row = problem.dim * LINE + PADDING;
  const [heading, title] = [LINE + PADDING, LINE + 2 * PADDING];
  const whole = Math.floor((height - heading) / (title + (population + 1) * row));
  const count = clamp(population, 1, Math.floor((height - heading - title) / row) - 1);
  const first = Math.min(chosen - (chosen % count), population - count);
  return { blocks: blocks.slice(-Math.max(1, whole)), particles: range(first, first + count) };
}

/** Long numbers shrink the table a little before they make it scroll sideways. */
function shrinkToFit(box: HTMLElement | null): void {
  const table = box?.querySelector('table');
  if (!box || !table) return;
  table.style.zoom = '';
  if (box.scrollWidth > box.clientWidth)
    table.style.zoom = String(Math.max(LEAST_ZOOM, (0.98 * box.clientWidth) / box.scrollWidth));
}

type Props = Pick<SheetProps, 'blocks' | 'draw'> & { asked?: PracticeStep };

/** The table in the space that it has: it scrolls to what is asked or to its end, or for an audience shows only what fits. */
export function FittedTable({ blocks, draw, asked }: Props): ReactElement {
  const [measure, size] = useSize();
  const scroller = useRef<HTMLDivElement>(null);
  const presenting = usePresenting();
  const particle = useSession(({ fly }) => fly.particle);
  const last = blocks.at(-1);
  // The page's font may arrive after the first layout, and changes the table's size.
  const [fontLoads, countFontLoad] = useReducer((count: number) => count + 1, 0);
  useLayoutEffect(() => {
    document.fonts?.addEventListener('loadingdone', countFontLoad);
    return () => document.fonts?.removeEventListener('loadingdone', countFontLoad);
  }, []);
  useLayoutEffect(() => shrinkToFit(scroller.current));
  useLayoutEffect(() => {
    const box = scroller.current;
    const target = box?.querySelector('[data-asked]')?.getBoundingClientRect();
    box?.scrollBy({
      top: target ? target.top - box.getBoundingClientRect().top - box.clientHeight / 2 : 1e6,
    });
  }, [last?.t, size?.width, size?.height, asked, fontLoads]);
  if (!last || !size) return <div className={styles.fitted} ref={measure} />;

  const { plan } = last.swarm;
  const narrow = size.width / size.em < WIDE;
  const inspected = particle === null ? undefined : Math.min(particle, plan.population) - 1;
  const chosen = asked ? asked.particle : inspected;
  const height = presenting && !narrow ? size.height / size.em : Infinity;
  const shown = fitted(blocks, Math.max(0, chosen ?? 0), height);
  const { particles } = shown;
  return (
    <div className={styles.fitted} ref={measure}>
      <div ref={scroller} role="group" aria-label="Iterations" tabIndex={0}>
        <SheetTable
          {...shown}
          turned={narrow}
          draw={draw}
          current={last.t}
          chosen={chosen}
          onChoose={(particle) => inspect(swarmBeside(useSession.getState()), particle)}
        />
      </div>
      {particles.length < plan.population && (
        <span className={`muted ${styles.part}`}>
          Particles {particles[0] + 1} to {particles.at(-1)! + 1} of {plan.population}
        </span>
      )}
    </div>
  );
}
