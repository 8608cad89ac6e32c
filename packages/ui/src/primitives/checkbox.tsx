import type { InputHTMLAttributes, ReactElement, ReactNode } from 'react';
import { classes } from './button';
import { Icon } from './icon';
import { keepFromSubmitting } from './keys';

/** The drawn box alone, for rows that carry their own role. */
export function CheckMark({ checked }: { readonly checked: boolean | 'mixed' | 'excluded' }): ReactElement {
  return (
    <span className="ff-check" data-checked={checked || undefined}>
      {checked && <Icon name={checked === 'mixed' ? 'minus' : checked === 'excluded' ? 'close' : 'check'} />}
    </span>
  );
}

export interface CheckboxProps extends Omit<InputHTMLAttributes<HTMLInputElement>, 'checked' | 'onChange'> {
  readonly checked: boolean | 'mixed';
  readonly onCheckedChange: (checked: boolean) => void;
  /** A count or a note at the end of the row. */
  readonly detail?: ReactNode;
}

/** A native checkbox with its label. `className` goes on the label; every other prop goes on the input. */
export function Checkbox({
  checked,
  onCheckedChange,
  detail,
  className,
  children,
  ...rest
}: CheckboxProps): ReactElement {
  return (
    <label className={classes('ff-checkbox', className)}>
      <input
        type="checkbox"
        ref={(input) => {
          if (input) input.indeterminate = checked === 'mixed';
        }}
        checked={checked === true}
        onChange={(event) => onCheckedChange(event.target.checked)}
        onKeyDown={keepFromSubmitting}
        {...rest}
      />
      <CheckMark checked={checked} />
      <span className="ff-truncate">{children}</span>
      {detail !== undefined && <span className="ff-detail">{detail}</span>}
    </label>
  );
}
