// BSON values that JavaScript has no type for. The driver accepts only instances of its own classes, so without those
// the server is asked to convert text.

/** The driver's `BSON`, or Mongoose's `mongo.BSON`. */
export interface BsonClasses {
  readonly ObjectId?: new (hex: string) => unknown;
  readonly Decimal128?: new (digits: string) => unknown;
  readonly UUID?: new (text: string) => unknown;
}

const CONVERSIONS = { ObjectId: '$toObjectId', Decimal128: '$toDecimal', UUID: '$toUUID' } as const;

/** A value that only an expression can hold. */
export class Converted {
  readonly expression: object;

  constructor(expression: object) {
    this.expression = expression;
  }
}

export function toOperand(classes: BsonClasses, name: keyof BsonClasses, text: string): unknown {
  const Class = classes[name];
  return Class ? new Class(text) : new Converted({ [CONVERSIONS[name]]: text });
}
