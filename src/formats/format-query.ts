export function formatQuery(query: Readonly<Record<string, unknown>>): string {
  const encoded = (value: unknown): string => encodeURIComponent(`${value}`).replace(/%2C|%3A/g, decodeURIComponent);
  return Object.entries(query)
    .map(([name, value]) => `${name}=${encoded(value)}`)
    .join('&');
}
