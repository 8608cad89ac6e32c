import type { ComponentProps } from 'react';

const BASE =
  'inline-flex h-8 items-center gap-1.5 rounded-md px-2 text-sm whitespace-nowrap outline-ring transition-colors hover:bg-accent hover:text-accent-foreground focus-visible:outline-2 disabled:pointer-events-none disabled:opacity-50 data-[state=open]:bg-accent [&_svg]:size-4';

const VARIANTS = { ghost: '', outline: 'border border-input font-medium shadow-xs' };

interface ButtonProps extends ComponentProps<'button'> {
  variant?: keyof typeof VARIANTS;
}

export function Button({ variant = 'ghost', className = '', ...props }: ButtonProps) {
  return <button type="button" className={`${BASE} ${VARIANTS[variant]} ${className}`} {...props} />;
}
