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
/** The list is drawn from the top, three at a time: one flying, one at its landscape, one being painted. */
const lanes = [1, 2, 3].map(() => Promise.resolve(''));

function enqueue(draw: () => Promise<string>): Promise<string> {
  const picture = lanes.shift()!.then(draw);
  lanes.push(picture);
  return picture;
}

/** As a data URL. Asking early saves the wait later. */
export function coverOf(
  lesson: Lesson & { cover?: string },
  side: number,
  theme: string,
  waits: boolean,
): Promise<string> {
  const { link, t } = lesson.cover
    ? { link: lesson.cover, t: spanOf({ link: lesson.cover, caption: '' }).from }
    : { link: lesson.steps[0].link, t: Math.min(LATEST, spanOf(lesson.steps[0]).to) };
  const { scenario, view } = readStrictLink(link);
  const key = [link, t, side, theme].join();
  if (!drawn.has(key)) {
    // A picture that cannot be drawn leaves its frame empty; the step itself says why.
    const draw = (): Promise<string> =>
      renderStill(writeLink(scenario, { ...view, labels: 'off' }), t, side, side).then(
        (canvas) => canvas.toDataURL(),
        () => '',
      );
    // Someone's own flight may be long, and must not hold up the rest.
    drawn.set(key, waits && lesson.cover ? enqueue(draw) : draw());
  }
  return drawn.get(key)!;
}

/** A square picture of a lesson, `side` device pixels wide. One of many waits its turn. */
export function Cover({
  lesson,
  side,
  oneOfMany = false,
}: {
  lesson: Lesson;
  side: number;
  oneOfMany?: boolean;
}): ReactElement {
  const { theme } = useTheme();
  const [shown, setShown] = useState<{ lesson: Lesson; url: string }>();
  useEffect(() => {
    let wanted = true;
    void coverOf(lesson, side, theme, oneOfMany).then((url) => wanted && setShown({ lesson, url }));
    return () => void (wanted = false);
  }, [lesson, side, theme, oneOfMany]);
  const url = shown?.lesson === lesson ? shown.url : undefined;
  return (
    <span className={styles.cover} aria-busy={url === undefined}>
      {url && <img src={url} alt="" />}
    </span>
  );
}
