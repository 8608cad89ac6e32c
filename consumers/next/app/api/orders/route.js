import { createHandler } from 'filterform/http';
import { source } from '../../../source.js';

const handler = createHandler(source);
export { handler as GET, handler as POST };
