import { X } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { setView } from '../../../../state/session';
import { IconButton } from '../../../kit/buttons';

const close = (): void => setView({ beside: null, line: null, stage: null, particle: null });

export function Head({ children }: { children: ReactNode }): ReactElement {
  return (
    <div className="card-head chrome">
      {children}
      <IconButton className="close" label="Close" icon={X} onClick={close} />
    </div>
  );
}
