import type { ReactElement } from 'react';
import type { Lesson } from '../../../lessons/lesson';

export function Cover({ lesson }: { lesson: Lesson }): ReactElement {
  return <div className="cover" title={lesson.title} />;
}
