import { describe } from 'vitest';
import { pgliteCases } from './on-pglite';

describe('Prisma 7 on PostgreSQL', () => pgliteCases(7, 100));
