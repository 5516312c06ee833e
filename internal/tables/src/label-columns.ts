/** Names to show for the columns: none is blank and no two are alike. */
export function labelColumns(header: readonly string[]): string[] {
  const names = header.map((name) => name.trim());
  return names.map((name, index) => {
    if (name !== '' && names.indexOf(name) === names.lastIndexOf(name)) return name;
    const place = ` (column ${index + 1})`;
    let label = name === '' ? `Column ${index + 1}` : name + place;
    // Another column may have that very name.
    while (names.includes(label)) label += place;
    return label;
  });
}
