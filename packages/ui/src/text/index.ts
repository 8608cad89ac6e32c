export { FilterInput, type FilterInputProps } from './filter-input';
