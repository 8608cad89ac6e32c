export { AutoField, AutoForm, type AutoFormProps } from './auto-form';
export { FilterField, type FilterFieldProps } from './filter-field';
export type { FormError } from './model/submission';
export { resourceResolver, type ResolverOptions } from './resolver';
export { useResourceForm, type ResourceForm, type ResourceFormOptions } from './use-resource-form';
