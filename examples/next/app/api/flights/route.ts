import { createHandler } from 'filterform/http';
import { source } from '../../../lib/source';

export const POST = createHandler(source);
