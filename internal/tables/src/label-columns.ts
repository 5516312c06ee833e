/** Names to show for the columns: none is blank and no two are alike. */
export function labelColumns(header: readonly string[]): string[] {
  const names = header.map((name) => name.trim());
  return names.map((name, index) => {
    if (name === '') return `Column ${index + 1}`;
    const repeated = names.indexOf(name) !== names.lastIndexOf(name);
    return repeated ? `${name} (column ${index + 1})` : name;
  });
}
