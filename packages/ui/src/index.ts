export * from './primitives';
export * from './editors';
export * from './conditions';
export * from './text';
export * from './toolbar';
export * from './facets';
