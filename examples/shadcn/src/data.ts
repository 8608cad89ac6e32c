// One week of the USGS earthquake feed, as the objects that an app would hold.

export interface Quake {
  id: string;
  place: string;
  time: Date;
  magnitude: number;
  depth: number;
  kind: string;
  network: string;
  /** How many people reported feeling it, if any did. */
  felt: number | null;
}

interface Feature {
  id: string;
  properties: { place: string; time: number; mag: number; type: string; net: string; felt: number | null };
  geometry: { coordinates: [longitude: number, latitude: number, depth: number] };
}

export const NETWORKS: Record<string, string> = {
  ak: 'Alaska',
  ci: 'Southern California',
  hv: 'Hawaii',
  mb: 'Montana',
  nc: 'Northern California',
  nm: 'New Madrid',
  nn: 'Nevada',
  pr: 'Puerto Rico',
  se: 'Southeast',
  us: 'Worldwide',
  uu: 'Utah',
  uw: 'Pacific Northwest',
};

const reply = await fetch(new URL('../node_modules/vega-datasets/data/earthquakes.json', import.meta.url));
const feed: { features: Feature[] } = await reply.json();

export const quakes: Quake[] = feed.features.map(({ id, properties, geometry }) => ({
  id,
  place: properties.place,
  time: new Date(properties.time),
  magnitude: properties.mag,
  depth: geometry.coordinates[2],
  kind: properties.type,
  network: properties.net,
  felt: properties.felt,
}));
