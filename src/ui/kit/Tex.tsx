import { render } from 'katex';
import { memo, type ReactElement } from 'react';

export const Tex = memo(({ children }: { children: string }): ReactElement => (
  <span ref={(element) => void (element && render(children, element, { throwOnError: false }))} />
));
