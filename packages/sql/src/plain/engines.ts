import type { Engine } from './engine';
import { mysql } from './mysql';
import { sqlite } from './sqlite';

export const ENGINES: Readonly<Record<'sqlite' | 'mysql', Engine>> = { sqlite, mysql };
