// The models of a Prisma schema, with both ends of each relation.
import { closingIndex, failAt, isSign, readBlocks, splitAt, type Block, type Token } from './tokens';

export interface PrismaField {
  readonly name: string;
  /** `Int`, `String` and the like, or the name of an enum or a model. */
  readonly type: string;
  readonly isList: boolean;
  readonly isOptional: boolean;
  /** From `@map`. */
  readonly column?: string;
  /** `Timestamptz` and 6 for `@db.Timestamptz(6)`. */
  readonly native?: string;
  readonly nativeSize?: number;
  readonly relationName?: string;
  /** Of the end of a relation that holds the foreign key: its own fields, and those that they refer to. */
  readonly foreignKey: readonly string[];
  readonly references: readonly string[];
}

/** A model or a view, without what `@ignore` keeps from the client. */
export interface PrismaModel {
  readonly name: string;
  /** From `@@map`. */
  readonly table?: string;
  readonly namespace?: string;
  /** The id, or else a unique key of required fields. */
  readonly key: readonly string[];
  readonly fields: ReadonlyMap<string, PrismaField>;
}

export interface PrismaSchema {
  /** Undefined when the text has no datasource. */
  readonly provider?: string;
  readonly models: ReadonlyMap<string, PrismaModel>;
  /** Values by their Prisma names, which the client reads and takes whatever `@map` says. */
  readonly enums: ReadonlyMap<string, readonly string[]>;
}

/** An attribute's arguments by name, the unnamed one under ''. A list gives each item, and anything else one. */
type Arguments = ReadonlyMap<string, readonly string[]>;

const SCALARS = 'String Boolean Int BigInt Float Decimal DateTime Json Bytes Unsupported'.split(' ');

function readArguments(tokens: readonly Token[]): Arguments {
  const entries = splitAt(
    tokens.filter((token) => !isSign(token, '\n')),
    ',',
  ).map((argument): [string, string[]] => {
    const name = isSign(argument[1], ':') ? (argument[0] as Token).text : '';
    const value = name ? argument.slice(2) : argument;
    const items = isSign(value[0], '[') ? splitAt(value.slice(1, -1), ',') : [value];
    return [name, items.map(([first]) => first?.text ?? '')];
  });
  // Of several unnamed arguments, the first is kept.
  return new Map(entries.reverse());
}

function readAttributes(line: readonly Token[]): [name: string, Arguments][] {
  return line.flatMap(({ kind, text }, index): [string, Arguments][] => {
    if (kind !== 'word' || !text.startsWith('@')) return [];
    const end = isSign(line[index + 1], '(') ? closingIndex(line, index + 1) : index;
    return [[text, readArguments(line.slice(index + 2, end))]];
  });
}

const mainArgument = (given: Arguments | undefined, name: string): readonly string[] =>
  given?.get('') ?? given?.get(name) ?? [];

const isBlockAttribute = ([first]: readonly Token[]): boolean => !!first?.text.startsWith('@@');

function readField(line: readonly Token[], attributes: ReadonlyMap<string, Arguments>): PrismaField {
  const [name, type] = line as [Token, Token?];
  if (name.kind !== 'word' || type?.kind !== 'word') failAt(name.line, 'a field needs a name and a type.');
  // `Unsupported("point")?` has an argument before its modifier.
  const modifier = line[isSign(line[2], '(') ? closingIndex(line, 2) + 1 : 2];
  const relation = attributes.get('@relation');
  // A native type starts with the datasource's name, which need not be `db`.
  const native = [...attributes.keys()].find((attribute) => attribute.includes('.'));
  const [size] = mainArgument(attributes.get(native ?? ''), '');
  return {
    name: name.text,
    type: type.text,
    isList: isSign(modifier, '['),
    isOptional: isSign(modifier, '?'),
    column: mainArgument(attributes.get('@map'), 'name')[0],
    native: native?.split('.')[1],
    nativeSize: size === undefined ? undefined : Number(size),
    relationName: mainArgument(relation, 'name')[0],
    foreignKey: relation?.get('fields') ?? [],
    references: relation?.get('references') ?? [],
  };
}

function readModel({ name, lines }: Block, types: ReadonlySet<string>): PrismaModel[] {
  const own = lines.filter(isBlockAttribute).flatMap(readAttributes);
  const settings = new Map(own);
  if (settings.has('@@ignore')) return [];
  const fields = new Map<string, PrismaField>();
  const ids = [mainArgument(settings.get('@@id'), 'fields')];
  const uniques: (readonly string[])[] = [];
  for (const line of lines.filter((one) => !isBlockAttribute(one))) {
    const attributes = new Map(readAttributes(line));
    const field = readField(line, attributes);
    if (!types.has(field.type))
      failAt(
        (line[0] as Token).line,
        `there is no type "${field.type}". If another file has it, give the whole folder.`,
      );
    if (attributes.has('@ignore')) continue;
    fields.set(field.name, field);
    if (attributes.has('@id')) ids.push([field.name]);
    if (attributes.has('@unique')) uniques.push([field.name]);
  }
  for (const [attribute, given] of own) if (attribute === '@@unique') uniques.push(mainArgument(given, 'fields'));
  const isKey = (names: readonly string[]): boolean =>
    names.length > 0 && names.every((one) => fields.get(one)?.isOptional === false);
  const [table] = mainArgument(settings.get('@@map'), 'name');
  const [namespace] = mainArgument(settings.get('@@schema'), 'map');
  return [{ name, table, namespace, key: [...ids, ...uniques].find(isKey) ?? [], fields }];
}

/** Throws `syntax_error`, with the line. */
export function readSchema(text: string): PrismaSchema {
  const blocks = readBlocks(text);
  const ofKind = (...kinds: string[]): Block[] => blocks.filter(({ kind }) => kinds.includes(kind));
  const types = new Set(SCALARS);
  for (const { name, line } of ofKind('model', 'view', 'enum', 'type')) {
    if (types.has(name)) failAt(line, `"${name}" is defined twice.`);
    types.add(name);
  }
  const valuesOf = ({ lines }: Block): string[] =>
    lines.filter((line) => !isBlockAttribute(line)).map(([value]) => (value as Token).text);
  const models = ofKind('model', 'view').flatMap((block) => readModel(block, types));
  const provider = ofKind('datasource')[0]?.lines.find(([name]) => name?.text === 'provider')?.[2]?.text;
  return {
    provider: provider === 'postgres' ? 'postgresql' : provider,
    models: new Map(models.map((model) => [model.name, model])),
    enums: new Map(ofKind('enum').map((block) => [block.name, valuesOf(block)])),
  };
}

/** The field at the other end of a relation. */
export function oppositeOf(schema: PrismaSchema, model: PrismaModel, field: PrismaField): PrismaField | undefined {
  return [...(schema.models.get(field.type)?.fields.values() ?? [])].find(
    (other) => other !== field && other.type === model.name && other.relationName === field.relationName,
  );
}

/** The two fields that a relation matches, if one pair does it. An implicit many-to-many has none. */
export function keysOf(
  field: PrismaField,
  opposite: PrismaField | undefined,
): [own: string, other: string] | undefined {
  const [own, other] = field.foreignKey.length
    ? [field.foreignKey, field.references]
    : [opposite?.references ?? [], opposite?.foreignKey ?? []];
  return own.length === 1 && other.length === 1 ? [own[0] as string, other[0] as string] : undefined;
}

/** A model's name on the client: `orderItem` for `OrderItem`. */
export const delegateName = ({ name }: PrismaModel): string => name.charAt(0).toLowerCase() + name.slice(1);
