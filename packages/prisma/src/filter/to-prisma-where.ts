// A filter for the app's own Prisma query.
import { FilterFailure, unwrap, type Capabilities, type Context, type Resource, type Result } from 'filterform';
import { capabilitiesOf, planFilter, writeFilter, type FilterInput } from 'filterform/backend';
import { createMapping, type PrismaOptions } from '../mapping/mapping';
import { toWhere } from './parts';
import { createTarget } from './target';

/** Fits the `where` of any model. Its one key is `AND`, so the app's own conditions can be spread beside it. */
export interface PrismaWhere {
  AND: PrismaWhere[];
}

/**
 * Prisma's `where` for a query, with its search and every base filter. What Prisma cannot say exactly is an
 * `unsupported` error with the condition's id.
 *
 * @example
 * const where = unwrap(toPrismaWhere(query, { prisma }));
 * const orders = await prisma.order.findMany({ where });
 */
export function toPrismaWhere(filter: FilterInput, options: Context & PrismaOptions = {}): Result<PrismaWhere> {
  const { prisma, inexactText, ...context } = options;
  try {
    const { resource } = unwrap(planFilter(filter, context));
    const mapping = createMapping(resource, { prisma, inexactText });
    const part = unwrap(writeFilter(createTarget(mapping), filter, context));
    return { ok: true, value: { AND: [toWhere(mapping, resource, part) as unknown as PrismaWhere] } };
  } catch (error) {
    if (error instanceof FilterFailure) return { ok: false, errors: error.errors };
    throw error;
  }
}

/**
 * What `toPrismaWhere` can write, for `useFilterForm` to offer nothing else. It needs no client, so it runs in a browser.
 *
 * @example
 * const filter = useFilterForm(order, { capabilities: prismaCapabilities(order) });
 */
export function prismaCapabilities(resource: Resource, options: PrismaOptions = {}): Capabilities {
  return capabilitiesOf(createTarget(createMapping(resource, options)));
}
