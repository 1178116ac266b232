/** A request as text: a field a line, and a row or edge a line. Swagger UI gets this function's source, so it stands alone. */
export function laidOut(request: object): string {
  const inline = (value: unknown): string =>
    JSON.stringify(value, null, 1).replace(/,\n */g, ', ').replace(/\n */g, '');
  const fields = Object.entries(request).map(([name, value]) => {
    const isTable = Array.isArray(value) && typeof value[0] === 'object';
    return `  "${name}": ${isTable ? `[\n    ${value.map(inline).join(',\n    ')}\n  ]` : inline(value)}`;
  });
  return `{\n${fields.join(',\n')}\n}`;
}
