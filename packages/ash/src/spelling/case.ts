// Letter cases, converted as the servers convert them.

/** `ship_on` becomes `shipOn`. */
export function camelCase(name: string): string {
  return name.replace(/(?<=[^_])_+([^_])/g, (_, first: string) => first.toUpperCase());
}

export function pascalCase(name: string): string {
  return camelCase(name).replace(/^./, (first) => first.toUpperCase());
}

/** Elixir's `Macro.underscore`, which also turns a dot into a slash. */
export function underscore(name: string): string {
  return name
    .replace(/(?<=[^A-Z_.])[A-Z]|(?<=[A-Z])[A-Z](?=[^A-Z\d_.])/g, '_$&')
    .replaceAll('.', '/')
    .replace(/[A-Z]/g, (capital) => capital.toLowerCase());
}
