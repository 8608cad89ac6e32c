// Four years of Seattle's daily weather, from NOAA.

import { csvParse } from 'd3-dsv';

export interface Day {
  date: string;
  weather: string;
  high: number;
  low: number;
  rain: number;
  wind: number;
}

const reply = await fetch(new URL('../node_modules/vega-datasets/data/seattle-weather.csv', import.meta.url));

export const days: Day[] = csvParse(await reply.text(), (line) => ({
  date: line.date,
  weather: line.weather,
  high: Number(line.temp_max),
  low: Number(line.temp_min),
  rain: Number(line.precipitation),
  wind: Number(line.wind),
}));
