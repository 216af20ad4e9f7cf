import type { ReactElement, ReactNode } from 'react';
import { useSlide } from '../../../../state/lesson';
import styles from './ByHand.module.css';

/** The card's buttons. A slide has none. */
export function Head({ children }: { children: ReactNode }): ReactElement | null {
  return useSlide() ? null : <div className={`actions ${styles.head}`}>{children}</div>;
}
