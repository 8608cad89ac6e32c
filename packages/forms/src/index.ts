export { AutoField, AutoForm, type AutoFormProps } from './auto-form';
export { FilterField, type FilterFieldProps } from './filter-field';
export type { FormError, UnionFormat } from './model/submission';
export type { RelationshipOptions, ShapeOptions } from './model/shape';
export { resourceResolver, type ResolverOptions } from './resolver';
export { useResourceForm, type ResourceForm, type ResourceFormOptions } from './use-resource-form';
export type { FieldRenderers, NestedEdits } from './form-setup';
