import { X } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { closeBeside } from '../../../../state/homeworkView';
import { IconButton } from '../../../kit/buttons';

export function Head({ children }: { children: ReactNode }): ReactElement {
  return (
    <div className="card-head chrome">
      {children}
      <IconButton className="close" label="Close" icon={X} onClick={closeBeside} />
    </div>
  );
}
