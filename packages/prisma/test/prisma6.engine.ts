import { describe } from 'vitest';
import { pgliteCases } from './on-pglite';

describe('Prisma 6 on PostgreSQL', () => pgliteCases(6, 300));
