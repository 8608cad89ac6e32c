// Time zones, named as PostgreSQL knows them.
import { isUtc, own, toWall } from '@filterform/core/internal';
import { parameter, sql, type Sql } from '../fragment';

/** PostgreSQL's names for the zones that `Intl` calls otherwise. */
const RENAMED: Readonly<Record<string, string>> = {
  // PostgreSQL reads these as abbreviations, which have no summer time.
  CET: 'Europe/Brussels',
  MET: 'Europe/Brussels',
  EET: 'Europe/Athens',
  WET: 'Europe/Lisbon',
  // Browsers still report these former names, which Debian and its PostgreSQL images no longer install.
  'Africa/Asmera': 'Africa/Asmara',
  'America/Buenos_Aires': 'America/Argentina/Buenos_Aires',
  'America/Catamarca': 'America/Argentina/Catamarca',
  'America/Coral_Harbour': 'America/Atikokan',
  'America/Cordoba': 'America/Argentina/Cordoba',
  'America/Godthab': 'America/Nuuk',
  'America/Indianapolis': 'America/Indiana/Indianapolis',
  'America/Jujuy': 'America/Argentina/Jujuy',
  'America/Louisville': 'America/Kentucky/Louisville',
  'America/Mendoza': 'America/Argentina/Mendoza',
  'Asia/Calcutta': 'Asia/Kolkata',
  'Asia/Katmandu': 'Asia/Kathmandu',
  'Asia/Rangoon': 'Asia/Yangon',
  'Asia/Saigon': 'Asia/Ho_Chi_Minh',
  'Atlantic/Faeroe': 'Atlantic/Faroe',
  'Europe/Kiev': 'Europe/Kyiv',
  'Pacific/Enderbury': 'Pacific/Kanton',
  'Pacific/Ponape': 'Pacific/Pohnpei',
  'Pacific/Truk': 'Pacific/Chuuk',
};

/** What follows AT TIME ZONE, for any zone that the core accepts. */
export function zoneOf(name: string): Sql {
  // Fails on a zone that does not exist.
  toWall(0, name);
  // As text, an offset would be read with POSIX's opposite sign.
  if (/^[+−-]/.test(name)) return sql`${parameter(`${toWall(0, name) / 60_000} minutes`, 'text')}::interval`;
  const known = isUtc(name) ? 'UTC' : new Intl.DateTimeFormat('en-US', { timeZone: name }).resolvedOptions().timeZone;
  return parameter(own(RENAMED, known) ?? known, 'text');
}
