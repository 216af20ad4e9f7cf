import type { ReactElement } from 'react';
import { LESSONS } from '../../../lessons/library';
import { startLesson } from '../../../state/lesson';
import { ErrorBoundary } from '../../kit/ErrorBoundary';
import { Cover } from './Cover';
import { Editor } from './editor/Editor';
import styles from './Lessons.module.css';

export function Lessons(): ReactElement {
  return (
    <div className={`lessons ${styles.lessons}`}>
      <section aria-label="Ready lessons">
        <h2>A course in particle swarms</h2>
        <p className="muted">
          Start one and press Present. A clicker, or Page Down, turns the steps and runs on into the next
          lesson.
        </p>
        <ol className={styles.list}>
          {[...LESSONS].map(([name, lesson], index) => (
            <li key={name}>
              <button type="button" className="card" onClick={() => startLesson(name)}>
                <Cover lesson={lesson} size="thumbnail" />
                <b>
                  <span className={styles.number}>{index + 1}</span> {lesson.title}
                </b>
                <span className={`muted ${styles.summary}`}>{lesson.summary}</span>
              </button>
            </li>
          ))}
        </ol>
      </section>
      <ErrorBoundary name="The editor">
        <Editor />
      </ErrorBoundary>
    </div>
  );
}
