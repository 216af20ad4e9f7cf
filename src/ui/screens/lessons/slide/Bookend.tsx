import { useEffect, type ReactElement } from 'react';
import type { Lesson } from '../../../../lessons/lesson';
import { LESSONS } from '../../../../lessons/library';
import { useTheme } from '../../../../state/theme';
import { Cover, coverOf } from '../Cover';
import styles from './Bookend.module.css';

/** The slide that opens a lesson, or the one that closes it. */
export function Bookend({ lesson, slide }: { lesson: Lesson; slide: 'title' | 'recap' }): ReactElement {
  const { title, summary, recap = [] } = lesson;
  const long = (slide === 'title' ? [title, summary] : recap).join().length > 320;
  const { theme } = useTheme();
  // The next lesson's title picture is drawn during the recap.
  useEffect(() => {
    const next = [...LESSONS.values()].find((_, index, all) => all[index - 1] === lesson);
    if (next && slide === 'recap') void coverOf(next, 'title', theme);
  }, [lesson, slide, theme]);
  return (
    <div
      className={`bookend ${styles.bookend} ${styles[slide]} ${long ? styles.long : ''}`}
      aria-live="polite"
    >
      <div>
        <h2>{title}</h2>
        {slide === 'title' ? (
          <p>{summary}</p>
        ) : (
          <ul>
            {recap.filter(Boolean).map((point, index) => (
              <li key={index}>{point}</li>
            ))}
          </ul>
        )}
      </div>
      {slide === 'title' && (
        <div className={styles.cover}>
          <Cover lesson={lesson} size="title" />
        </div>
      )}
    </div>
  );
}
