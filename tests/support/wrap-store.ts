/** A store that is `store` except for the methods in `overrides`. */
export function wrapStore(store, overrides) {
  const methods = ["get", "put", "create", "upload", "list", "folders", "delete"];
  return { ...Object.fromEntries(methods.map((name) => [name, store[name].bind(store)])), ...overrides };
}

export async function keysOf(store, prefix = "") {
  return (await store.list({ prefix })).map(({ key }) => key);
}
