export * from './form';
export * from './facets';
