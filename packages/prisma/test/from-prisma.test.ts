import { getDMMF } from '@prisma/get-dmmf';
import { defineSchema, unwrap } from 'filterform';
import { fromPrisma } from 'filterform/prisma';
import { describe, expect, test } from 'vitest';

const SETTINGS = `
generator client {
  provider        = "prisma-client"
  output          = "../generated"
  previewFeatures = ["views"]
}

datasource pg {
  provider = "postgresql"
  schemas  = ["public", "sales"]
}`;

const PEOPLE = `
/// Someone who signs in. model Ghost { id Int @id }
model User {
  id           String   @id @default(uuid()) @pg.Uuid
  email        String   @unique @pg.Citext // a "comment" with a brace }
  fullName     String?  @map(name: "full \\"name\\"")
  passwordHash String
  avatar       Bytes?
  role         Role     @default(MEMBER)
  roles        Role[]
  legacy       String?  @ignore
  bossId       String?  @pg.Uuid
  boss         User?    @relation("Reports", fields: [bossId], references: [id])
  reports      User[]   @relation("Reports")
  bought       Order[]  @relation(name: "Buyer")
  sold         Order[]  @relation("Seller")
  profile      Profile?

  @@map("users")
  @@schema("public")
}

/* model Gone {
} */
model Profile {
  userId String @unique @pg.Uuid
  user   User   @relation(fields: [userId], references: [id], onDelete: Cascade)
  site   String @default("https://example.org/{x}")
  spot   Unsupported("point")?

  @@schema("public")
}

enum Role {
  MEMBER @map("member")
  ADMIN

  @@map("role")
  @@schema("public")
}`;

const SALES = `
model Order {
  id       BigInt    @id @default(autoincrement())
  title    String    @pg.VarChar(80)
  rank     Int       @pg.SmallInt
  total    Decimal   @pg.Decimal(10, 2)
  ratio    Float?
  paid     Boolean   @default(false)
  dueOn    DateTime? @pg.Date
  opensAt  DateTime? @pg.Time(0)
  placedAt DateTime  @default(dbgenerated("(now() at time zone 'utc')")) @pg.Timestamptz(6)
  sizes    Int[]     @default([1, 2])
  extra    Json
  buyerId  String    @pg.Uuid
  sellerId String?   @pg.Uuid
  buyer    User      @relation("Buyer", fields: [buyerId], references: [id])
  seller   User?     @relation(fields: [sellerId], references: [id], name: "Seller")
  tags     Tag[]
  lines    OrderLine[]

  @@index([title(sort: Desc), rank])
  @@schema("sales")
}

model Tag {
  id     Int     @id
  name   String
  orders Order[]

  @@schema("sales")
}

model OrderLine {
  orderId  BigInt
  position Int
  order    Order  @relation(fields: [orderId], references: [id])
  notes    Note[]

  @@id(name: "place", fields: [orderId, position])
  @@schema("sales")
}

model Note {
  id       Int       @id
  orderId  BigInt
  position Int
  line     OrderLine @relation(fields: [orderId, position], references: [orderId, position])

  @@schema("sales")
}

view Takings {
  day   DateTime @unique @pg.Date
  total Decimal

  @@schema("sales")
}

model Old {
  text String?

  @@ignore
  @@schema("public")
}`;

const TEXT = [SETTINGS, PEOPLE, SALES].join('\n');
const everything = fromPrisma(TEXT, { models: '*' });
const definitions = unwrap(everything);
const messageOf = (result: ReturnType<typeof fromPrisma>) => (result.ok ? 'no error' : result.errors[0]?.message);

describe('fromPrisma', () => {
  test("reads the models, fields and relations that Prisma's own parser reads", () => {
    const parsed: any = getDMMF({ datamodel: TEXT });
    const left = everything.ok ? everything.skipped.map(({ path }) => path) : [];
    const schema = defineSchema(definitions);
    expect(parsed.datamodel.models).toHaveLength(Object.keys(schema).length);
    for (const model of parsed.datamodel.models) {
      const resource = schema[model.name[0].toLowerCase() + model.name.slice(1)]!;
      expect(resource.definition.table).toBe(`${model.schema}.${model.dbName ?? model.name}`);
      for (const field of model.fields.filter(({ name }: any) => !left.includes(`${resource.name}.${name}`))) {
        const [attribute, relationship] = [resource.fields.get(field.name), resource.relationships.get(field.name)];
        if (field.kind === 'object') {
          expect(relationship?.many).toBe(field.isList);
          if (field.relationFromFields.length)
            expect([relationship?.sourceAttribute, relationship?.destinationAttribute]).toEqual([
              ...field.relationFromFields,
              ...field.relationToFields,
            ]);
        } else {
          expect(attribute?.type === 'array').toBe(field.isList);
          expect(attribute?.allowNil).toBe(!field.isRequired || field.type === 'Json');
          expect(attribute?.definition.column).toBe(field.dbName ?? undefined);
        }
      }
    }
  });

  test('gives types, enums by their Prisma names, keys and labels', () => {
    const { order, user, orderLine, profile, takings, tag } = defineSchema(definitions);
    expect(Object.fromEntries([...order!.fields].map(([name, { type }]) => [name, type]))).toEqual({
      ...{ id: 'integer', title: 'string', rank: 'integer', total: 'decimal', ratio: 'float', paid: 'boolean' },
      ...{ dueOn: 'date', opensAt: 'time', placedAt: 'utc_datetime', sizes: 'array', extra: 'map' },
      ...{ buyerId: 'uuid', sellerId: 'uuid' },
    });
    expect(user!.fields.get('email')?.type).toBe('ci_string');
    expect(user!.fields.get('role')?.values).toEqual(['MEMBER', 'ADMIN']);
    expect(user!.fields.get('roles')?.items?.values).toEqual(['MEMBER', 'ADMIN']);
    expect([orderLine, profile, takings].map((one) => one!.primaryKey)).toEqual([
      ['orderId', 'position'],
      ['userId'],
      ['day'],
    ]);
    expect([user, order, tag].map((one) => one!.labelField)).toEqual(['fullName', 'title', 'name']);
  });

  test('tells apart two relations to one model, and the ends of a relation to itself', () => {
    expect(definitions.user?.relationships).toEqual({
      boss: { type: 'belongs_to', destination: 'user', sourceAttribute: 'bossId', destinationAttribute: 'id' },
      reports: { type: 'has_many', destination: 'user', sourceAttribute: 'id', destinationAttribute: 'bossId' },
      bought: { type: 'has_many', destination: 'order', sourceAttribute: 'id', destinationAttribute: 'buyerId' },
      sold: { type: 'has_many', destination: 'order', sourceAttribute: 'id', destinationAttribute: 'sellerId' },
      profile: { type: 'has_one', destination: 'profile', sourceAttribute: 'id', destinationAttribute: 'userId' },
    });
    expect(definitions.order?.relationships?.tags).toEqual({ type: 'many_to_many', destination: 'tag' });
  });

  test('leaves out secrets and what has no type, and says so', () => {
    expect(everything.ok && everything.skipped.map(({ path }) => path)).toEqual([
      ...['user.passwordHash', 'user.avatar', 'profile.spot', 'orderLine.notes', 'note.line'],
    ]);
    expect(JSON.stringify(definitions)).not.toMatch(/passwordHash|legacy|avatar/);
  });

  test('shows only the chosen models and fields, and keeps a key that was not chosen private', () => {
    const { user, order, ...rest } = unwrap(
      fromPrisma(TEXT, { models: { User: ['email', 'passwordHash'], order: { except: ['sellerId'] } } }),
    );
    expect(rest).toEqual({});
    expect(Object.keys(user!.attributes)).toEqual(['id', 'email', 'passwordHash']);
    expect(user!.attributes.id).toMatchObject({ public: false, primaryKey: true });
    expect(Object.keys(order!.relationships!)).toEqual(['buyer']);
  });

  test('gives the same for several files, Windows line ends, a byte order mark and a Prisma 6 datasource', () => {
    const older = SETTINGS.replace('schemas ', 'url = env("DATABASE_URL")\n  schemas ');
    for (const text of [[SETTINGS, PEOPLE, SALES], `\uFEFF${TEXT.replaceAll('\n', '\r\n')}`, [PEOPLE, SALES, older]])
      expect(fromPrisma(text, { models: '*' })).toEqual(everything);
  });

  test.each([
    ['', /no models/],
    ['{"models": []}', /Line 1 .* expected the start of a block/],
    ['model A {\n  id Int @id\n', /Line 1 .* "{" is not closed/],
    ['model A {\n  id Int @default("x)\n}', /Line 2 .* quote/],
    ['model A {\n  id\n}', /Line 2 .* a name and a type/],
    ['model A {\n  id Int @id\n  b B\n}', /Line 3 .* no type "B".* whole folder/],
    ['model A {\n}\nmodel A {\n}', /Line 3 .* twice/],
  ])('says what is wrong with %j', (text, message) => {
    expect(messageOf(fromPrisma(text, { models: '*' }))).toMatch(message);
  });

  test.each([
    [undefined, /Name the models/],
    [{ models: { Usr: '*' } }, /no model "Usr". It has: User, /],
    [{ models: { User: { except: ['emial'] } } }, /emial/],
    [{ models: { User: ['avatar'] } }, /No field type fits "User.avatar"/],
  ])('refuses the choice %j', (options, message) => {
    expect(messageOf(fromPrisma(TEXT, options as never))).toMatch(message);
  });
});
