export { ArgumentInputs } from './argument-inputs';
export { CustomValues, type CustomEditorProps, type CustomValueProps, type ValueRendererProps } from './custom';
export { InlineValue } from './inline-value';
export { ValueEditor, type ValueEditorProps } from './value-editor';
export { ValueInput, type ValueInputProps } from './value-input';
export { ValueLabel } from './value-label';
