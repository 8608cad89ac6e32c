// A nested filter builder in MUI. The hooks of filterform/react give it every rule, so these files hold only markup.
export { MuiFilterBuilder } from './filter-builder';
