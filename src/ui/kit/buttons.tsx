import type { LucideIcon } from 'lucide-react';
import type { ButtonHTMLAttributes, ReactElement } from 'react';

interface ButtonProps extends ButtonHTMLAttributes<HTMLButtonElement> {
  icon?: LucideIcon;
  kind?: 'plain' | 'primary' | 'quiet' | 'link' | 'chip';
}

export function Button({
  icon: Icon,
  kind = 'plain',
  className = '',
  children,
  ...rest
}: ButtonProps): ReactElement {
  return (
    <button type="button" className={`button ${kind} ${className}`} {...rest}>
      {Icon && <Icon aria-hidden />}
      {children}
    </button>
  );
}

export function IconButton({
  label,
  className = '',
  ...rest
}: ButtonProps & { label: string }): ReactElement {
  return <Button kind="quiet" aria-label={label} title={label} className={`icon ${className}`} {...rest} />;
}
