// `filterform/mongodb`: a filter for `collection.find`, and a source over a collection or a Mongoose model.
export type { BsonClasses } from './filter/operands';
export type { MongoFilter } from './filter/print-filter';
export { mongoCapabilities, toMongoFilter, type MongoFilterOptions } from './filter/to-mongo-filter';
export type { MongoCollection } from './source/collection';
export { createMongoSource } from './source/create-mongo-source';
