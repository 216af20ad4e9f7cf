import type { ReactElement } from 'react';
import type { Lesson } from '../../../../lessons/lesson';
import { Cover } from '../Cover';
import styles from './Bookend.module.css';

/** The slide that opens a lesson, or the one that closes it. */
export function Bookend({ lesson, slide }: { lesson: Lesson; slide: 'title' | 'recap' }): ReactElement {
  const { title, summary, recap = [] } = lesson;
  const long = (slide === 'title' ? [title, summary] : recap).join().length > 320;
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
          <Cover lesson={lesson} side={720} />
        </div>
      )}
    </div>
  );
}
