import { createPrismaSource } from 'filterform/prisma';
import { prisma } from './prisma';
import { flight } from './schema';

// The browser's source has the same key, so it finds the rows that the server has read.
export const source = createPrismaSource(flight, prisma, { key: 'flights' });
