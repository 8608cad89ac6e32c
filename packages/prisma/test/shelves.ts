// A small Prisma schema as an app has it, whose rows sit on the places where Prisma's filters bend.
import { defineSchema, parseFilterText, unwrap, type Definitions, type Resource } from 'filterform';
import { fromPrisma } from 'filterform/prisma';
import type { Provider } from './models';

const POSTGRESQL_FIELDS = `
  small    Int?      @db.SmallInt
  light    Float?    @db.Real
  seenAt   DateTime? @db.Timestamptz(6)
  opensAt  DateTime? @db.Time
  words    String[]
  counts   Int[]`;

export const shelfModels = (provider: Provider) => `
enum Stage {
  NEW${provider === 'postgresql' ? ' @map("new")' : ''}
  LENT
  GONE
}

model Book {
  id       Int       @id
  title    String    @map("book_title")
  note     String?
  pages    Int?
  serial   BigInt?
  price    Decimal?
  signed   Boolean?
  stage    Stage?
  addedAt  DateTime?
  extra    Json?
  shelfId  Int?
  sequelId Int?
  shelf    Shelf?    @relation(fields: [shelfId], references: [id])
  sequel   Book?     @relation("Sequel", fields: [sequelId], references: [id])
  prequels Book[]    @relation("Sequel")
  topics   Topic[]${provider === 'postgresql' ? POSTGRESQL_FIELDS : ''}

  @@map("books")
}

model Shelf {
  id    Int     @id
  name  String?
  floor Int
  books Book[]
}

model Topic {
  id    Int    @id
  name  String
  rank  Int
  books Book[]
}
`;

/** The table of the implicit many-to-many. */
export function joinTable(provider: Provider): string[] {
  const sql = [
    'drop table if exists "_BookToTopic"',
    'create table "_BookToTopic" ("A" int, "B" int, unique ("A", "B"))',
  ];
  return sql.map((text) => (provider === 'mysql' ? text.replaceAll('"', '`') : text));
}

export async function fillShelves(prisma: any): Promise<void> {
  await prisma.shelf.createMany({
    data: [
      { id: 1, name: 'dock', floor: 2 },
      { id: 2, name: null, floor: 1 },
      { id: 3, name: 'attic', floor: 3 },
    ],
  });
  await prisma.book.createMany({
    data: [
      {
        id: 1,
        title: 'A_B',
        note: 'dock',
        pages: 1,
        price: '0.1',
        signed: true,
        stage: 'NEW',
        shelfId: 1,
        sequelId: 3,
        addedAt: '2024-03-10T00:00:00Z',
        extra: { key: 10 },
      },
      {
        id: 2,
        title: 'axb',
        pages: 2,
        price: '12.5',
        signed: false,
        stage: 'LENT',
        shelfId: 1,
        sequelId: 3,
        addedAt: '2024-03-10T23:59:59.999Z',
        extra: { key: '10' },
      },
      {
        id: 3,
        title: '50%',
        note: 'Dock',
        pages: -2,
        serial: 9007199254740993n,
        stage: 'GONE',
        shelfId: 2,
        sequelId: 4,
        addedAt: '2024-03-11T00:00:00Z',
        extra: { key: null },
      },
      { id: 4, title: 'a\\', serial: 9007199254740992n, extra: {} },
      { id: 5, title: '500', note: 'dock ' },
    ],
  });
  for (const [id, name, books] of [
    [1, 'sea', [1, 2]],
    [2, 'sky', [2]],
    [3, 'soil', []],
  ] as const)
    await prisma.topic.create({
      data: { id, name, rank: id, books: { connect: books.map((book) => ({ id: book })) } },
    });
}

/** The definitions that `fromPrisma` gives, after `change`. */
export function shelves(provider: Provider, change: (definitions: any) => void = () => undefined) {
  const text = `datasource db {\n  provider = "${provider}"\n}\n${shelfModels(provider)}`;
  const definitions = structuredClone(unwrap(fromPrisma(text, { models: '*' })));
  change(definitions);
  return defineSchema(definitions as Definitions) as Record<'book' | 'shelf' | 'topic', Resource>;
}

export const queryOf = (resource: Resource, text: string) => ({
  resource,
  filter: unwrap(parseFilterText(resource, text)),
});
export const idsOf = (rows: readonly any[]) => rows.map(({ id }) => id);
