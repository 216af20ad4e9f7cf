import { useEffect, useState, type ReactElement } from 'react';
import type { Lesson } from '../../../lessons/lesson';
import { spanOf } from '../../../lessons/slides';
import { readStrictLink } from '../../../scenario/readLink';
import { writeLink } from '../../../scenario/writeLink';
import { useTheme } from '../../../state/theme';
import { renderStill } from '../fly/panes/stills';
import styles from './Cover.module.css';

/** A swarm that has flown longer than this is mostly too tight to make a picture. */
const LATEST = 30;

const drawn = new Map<string, Promise<string>>();
/** Thumbnails are drawn from the top, three at a time: one flying, one at its landscape, one being painted. */
const lanes = [1, 2, 3].map(() => Promise.resolve(''));

function enqueue(draw: () => Promise<string>): Promise<string> {
  const picture = lanes.shift()!.then(draw);
  lanes.push(picture);
  return picture;
}

/** In device pixels. */
const SIDES = { thumbnail: 240, title: 720 };
type CoverSize = keyof typeof SIDES;

/** As a data URL. Asking early saves the wait later. */
export function coverOf(
  lesson: Lesson & { cover?: string },
  size: CoverSize,
  theme: string,
): Promise<string> {
  const link = lesson.cover ?? lesson.steps[0].link;
  const { scenario, view } = readStrictLink(link);
  const t = lesson.cover ? (view.t ?? 0) : Math.min(LATEST, spanOf(lesson.steps[0]).to);
  const key = [link, t, size, theme].join();
  if (!drawn.has(key)) {
    // A picture that cannot be drawn leaves its frame empty; the step itself says why.
    const draw = (): Promise<string> =>
      renderStill(writeLink(scenario, { ...view, labels: 'off' }), t, SIDES[size], SIDES[size]).then(
        (canvas) => canvas.toDataURL(),
        () => '',
      );
    drawn.set(key, size === 'thumbnail' ? enqueue(draw) : draw());
  }
  return drawn.get(key)!;
}

/** A square picture of a lesson. */
export function Cover({ lesson, size }: { lesson: Lesson; size: CoverSize }): ReactElement {
  const { theme } = useTheme();
  const [shown, setShown] = useState<{ lesson: Lesson; url: string }>();
  useEffect(() => {
    let wanted = true;
    void coverOf(lesson, size, theme).then((url) => wanted && setShown({ lesson, url }));
    return () => void (wanted = false);
  }, [lesson, size, theme]);
  const url = shown?.lesson === lesson ? shown.url : undefined;
  return (
    <span className={styles.cover} aria-busy={url === undefined}>
      {url && <img src={url} alt="" />}
    </span>
  );
}
