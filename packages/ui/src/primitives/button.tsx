import { forwardRef, type ButtonHTMLAttributes, type ForwardRefExoticComponent, type RefAttributes } from 'react';
import { Icon, type IconName } from './icon';

export interface ButtonProps extends ButtonHTMLAttributes<HTMLButtonElement> {
  /** `select` looks like an input with a chevron. Defaults to `outline`. */
  readonly variant?: 'outline' | 'primary' | 'ghost' | 'link' | 'select';
  /** Without children the button is square, and needs an `aria-label`. */
  readonly icon?: IconName;
}

/** Never submits a host form. With `aria-disabled` it looks disabled and keeps its place in the tab order. */
export const Button: ForwardRefExoticComponent<ButtonProps & RefAttributes<HTMLButtonElement>> =
  /* @__PURE__ */ forwardRef(function Button({ variant = 'outline', icon, className, children, ...rest }, ref) {
    return (
      <button
        type="button"
        ref={ref}
        className={classes('ff-button', children === undefined && 'ff-square', className)}
        data-variant={variant}
        {...rest}
      >
        {icon && <Icon name={icon} />}
        {children}
      </button>
    );
  });

export function classes(...names: (string | false | undefined)[]): string {
  return names.filter(Boolean).join(' ');
}
