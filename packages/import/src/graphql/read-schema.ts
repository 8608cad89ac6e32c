import { fail } from '@filterform/core/internal';
import {
  buildASTSchema,
  buildClientSchema,
  GraphQLError,
  parse,
  type GraphQLSchema,
  type IntrospectionQuery,
} from 'graphql';
import { looksLikeJson, parseJson } from '../input/json';
import { asList, asText, dig } from '../input/shape';
import { isEncoded, toText } from '../input/text';

function build(work: () => GraphQLSchema): GraphQLSchema {
  try {
    return work();
  } catch (error) {
    const line = error instanceof GraphQLError ? error.locations?.[0]?.line : undefined;
    const [reason = ''] = (error as Error).message.split('\n');
    return fail('syntax_error', `The GraphQL schema is damaged${line ? ` on line ${line}` : ''}: ${reason}`);
  }
}

/** SDL, or introspection with or without its `data` wrapper, parsed or as text. */
export function readSchema(input: unknown): GraphQLSchema {
  const text = isEncoded(input) ? toText(input) : undefined;
  // Servers print directives that they never declare, so the SDL is not held to graphql-js's own rules.
  if (text !== undefined && !looksLikeJson(text))
    return build(() => buildASTSchema(parse(text), { assumeValidSDL: true }));
  const json = text === undefined ? input : parseJson(text);
  const schema = dig(json, 'data', '__schema') ?? dig(json, '__schema');
  if (schema) return build(() => buildClientSchema({ __schema: schema } as IntrospectionQuery, { assumeValid: true }));
  const refusal = asText(dig(asList(dig(json, 'errors'))[0], 'message'));
  const problem = refusal
    ? `The server refused introspection: ${refusal}`
    : 'This is neither SDL nor introspection: it has no "__schema"';
  return fail(
    'invalid_value',
    `${problem.replace(/\.$/, '')}. Give the SDL. For Ash, "mix absinthe.schema.sdl" writes it.`,
  );
}
