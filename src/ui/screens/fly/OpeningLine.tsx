import { ArrowRight } from 'lucide-react';
import type { ReactElement } from 'react';
import { openIn30D } from '../../../state/opening';
import { Button } from '../../kit/buttons';
import styles from './OpeningLine.module.css';

export const OpeningLine = (): ReactElement => (
  <p className={styles.line}>
    <span>
      The same swarm and the same random numbers, with <b>only the speed limit Vmax changed</b>.
    </span>
    <Button kind="link" onClick={openIn30D}>
      30 dimensions, as in Eberhart and Shi <ArrowRight aria-hidden />
    </Button>
  </p>
);
