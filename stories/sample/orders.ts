// Made-up rows.
const shops = [
  ['Harbour Supplies', 'Europe', 'Portugal'],
  ['Hill Farm', 'Europe', 'France'],
  ['Northern Lights', 'Americas', 'Canada'],
  ['Café Azul', 'Americas', 'Mexico'],
  ['Paper Crane', 'Asia', 'Japan'],
  ['Alpine Outfitters', 'Europe', 'Austria'],
  ['Lantern Books', 'Asia', 'Singapore'],
] as const;
const statuses = [
  'paid',
  'shipped',
  'open',
  'shipped',
  'paid',
  'returned',
  'shipped',
  'paid',
  'open',
  'shipped',
  'shipped',
];

export const orders = Array.from({ length: 240 }, (_, index) => {
  const shop = (index * 3 + Math.floor(index / 9)) % shops.length;
  const [name, continent, country] = shops[shop]!;
  return {
    id: 940 - index,
    status: statuses[index % statuses.length]!,
    total: 12.5 + (((index + 3) * 37) % 29) * (((index + 5) * 11) % 23) + (index % 17) * 9,
    placed: new Date(Date.now() - index * 86_400_000).toISOString().slice(0, 10),
    gift: index % 6 === 0,
    region: [continent, `${continent} > ${country}`],
    customer_id: shop,
    customer: { id: shop, name },
  };
});
