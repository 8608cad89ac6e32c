// Prisma models for a schema of ours, and tables for Prisma models, since migrations need Prisma's native engine.
import type { Field, Resource } from 'filterform';
import { readSchema, type PrismaField } from '../src/language/schema';

export type Provider = 'postgresql' | 'sqlite' | 'mysql';

const TYPES: Record<string, string> = {
  ...{ string: 'String', ci_string: 'String', uuid: 'String', enum: 'String', boolean: 'Boolean' },
  ...{ integer: 'Int', float: 'Float', decimal: 'Decimal' },
  ...{ date: 'DateTime', time: 'DateTime', utc_datetime: 'DateTime', naive_datetime: 'DateTime' },
};
const NATIVES: Record<Provider, Record<string, string>> = {
  postgresql: { ci_string: 'Citext', uuid: 'Uuid', date: 'Date', time: 'Time(3)', utc_datetime: 'Timestamptz(6)' },
  mysql: { date: 'Date', time: 'Time(3)', utc_datetime: 'DateTime(6)' },
  sqlite: {},
};

function fieldOf({ name, type, items, allowNil }: Field, provider: Provider): string {
  if (name === 'id') return 'id Int @id';
  if (items) return `${name} ${TYPES[items.type]}[]`;
  const native = NATIVES[provider][type];
  const prismaType = name === 'serial' ? 'BigInt' : (TYPES[type] ?? 'Json');
  return `${name} ${prismaType}${allowNil ? '?' : ''}${native ? ` @db.${native}` : ''}`;
}

const modelName = ({ name }: Resource) => name.replace(/(?:^|_)(.)/g, (_, letter: string) => letter.toUpperCase());

export function modelsOf(schema: Record<string, Resource>, provider: Provider): string {
  const resources = Object.values(schema);
  const lines = new Map(
    resources.map((one) => [
      one,
      [...one.fields.values()].filter(({ kind }) => kind === 'attribute').map((field) => fieldOf(field, provider)),
    ]),
  );
  const links = new Map<
    string,
    { holder: Resource; key: string; target: Resource; forth?: string; back?: string; one?: boolean }
  >();
  const link = (holder: Resource, key: string, target: Resource, more = {}) => {
    const id = `${holder.name}_${key}`;
    links.set(id, { holder, key, target, ...links.get(id), ...more });
  };
  for (const step of resources.flatMap(({ relationships }) => [...relationships.values()])) {
    const { name, source, destination, through } = step;
    if (through) {
      link(through, step.sourceAttributeOnJoin, source);
      link(through, step.destinationAttributeOnJoin, destination);
    } else if (step.type === 'belongs_to') link(source, step.sourceAttribute, destination, { forth: name });
    else link(destination, step.destinationAttribute, source, { back: name, one: !step.many });
  }
  for (const [id, { holder, key, target, forth = `to_${id}`, back = `from_${id}`, one }] of links) {
    lines.get(holder)!.push(`${forth} ${modelName(target)}? @relation(fields: [${key}], references: [id])`);
    if (one) lines.get(holder)!.push(`@@unique([${key}])`);
    lines.get(target)!.push(`${back} ${modelName(holder)}${one ? '?' : '[]'}`);
  }
  return resources.map((one) => `model ${modelName(one)} {\n  ${lines.get(one)!.join('\n  ')}\n}\n`).join('\n');
}

/** As `prisma migrate` makes them. */
const COLUMNS: Record<Provider, Record<string, string>> = {
  postgresql: { String: 'text', Float: 'float8', Decimal: 'decimal(65,30)', DateTime: 'timestamp(3)', Json: 'jsonb' },
  mysql: { String: 'varchar(191)', Float: 'double', Decimal: 'decimal(65,30)', DateTime: 'datetime(3)' },
  sqlite: { String: 'text', Int: 'integer', Float: 'real', Json: 'jsonb' },
};

/** The statements that replace each model's table, without constraints. */
export function tablesOf(models: string, provider: Provider, collation = 'utf8mb4_unicode_ci'): string[] {
  const schema = readSchema(models);
  const quoted = (name: string) => (provider === 'mysql' ? `\`${name}\`` : `"${name}"`);
  function typeOf({ type, native, nativeSize, isList }: PrismaField): string {
    const values = schema.enums.get(type);
    const ofEnum = { postgresql: quoted(type), mysql: `enum('${values?.join("','")}')`, sqlite: 'text' }[provider];
    const plain = values ? ofEnum : (COLUMNS[provider][type] ?? type);
    return `${native ?? plain}${nativeSize === undefined ? '' : `(${nativeSize})`}${isList ? '[]' : ''}`;
  }
  return [...schema.models.values()].flatMap(({ name, table = name, fields }) => {
    const stored = [...fields.values()].filter(({ type }) => !schema.models.has(type));
    const columns = stored.map((field) => `${quoted(field.column ?? field.name)} ${typeOf(field)}`);
    const options = provider === 'mysql' ? `default character set utf8mb4 collate ${collation}` : '';
    return [
      `drop table if exists ${quoted(table)}`,
      `create table ${quoted(table)} (${columns.join(', ')}) ${options}`,
    ];
  });
}

/** Creates each resource's rows through the client. A nil is left out, which stores null in lists and Json too. */
export async function fill(prisma: any, schema: Record<string, Resource>, tables: Record<string, readonly any[]>) {
  const instants: Record<string, (text: string) => string> = {
    date: (text) => `${text}T00:00:00Z`,
    time: (text) => `1970-01-01T${text}Z`,
    naive_datetime: (text) => `${text}Z`,
  };
  for (const resource of Object.values(schema)) {
    const toData = (row: any) =>
      Object.entries(row)
        .filter(([, value]) => value !== null)
        .map(([name, value]: any) => [name, instants[resource.fields.get(name)!.type]?.(value) ?? value]);
    const delegate = prisma[modelName(resource).replace(/^./, (letter) => letter.toLowerCase())];
    await delegate.deleteMany();
    await delegate.createMany({ data: tables[resource.name]!.map((row) => Object.fromEntries(toData(row))) });
  }
}
